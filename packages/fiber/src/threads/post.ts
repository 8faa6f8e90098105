import type { MessagePort } from "node:worker_threads";
import { STDERR, STDOUT } from "@crystal-ts/core/stdio";
import { ThreadError } from "./thread-error.js";

export function post<Message>(port: MessagePort, message: Message): void {
  // What was printed before must come out ahead of whatever the message sets off.
  STDOUT.flush();
  STDERR.flush();
  try {
    port.postMessage(message);
  } catch (cause) {
    const reason = (cause as Error).message;
    throw new ThreadError(`Can't send a value to another thread: ${reason}`, { cause });
  }
}

/** The next message on `port`, without waiting for the event loop. */
export function poll<Message>(port: MessagePort): Message | undefined {
  return process.getBuiltinModule("node:worker_threads").receiveMessageOnPort(port)?.message;
}
