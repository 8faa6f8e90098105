import type { Worker } from "node:worker_threads";
import type { WorkerSetup } from "../protocol.js";

/** A new worker, and the main thread's end of its lines. */
export function startWorker(): WorkerSetup & { readonly worker: Worker } {
  const threads = process.getBuiltinModule("node:worker_threads");
  const [messages, answers] = [new threads.MessageChannel(), new threads.MessageChannel()];
  const bell = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const workerData: WorkerSetup = { port: messages.port2, answers: answers.port2, bell };
  const worker = new threads.Worker(entryPoint(), {
    argv: process.argv.slice(2),
    env: threads.SHARE_ENV,
    transferList: [messages.port2, answers.port2],
    workerData,
  });
  return { worker, port: messages.port1, answers: answers.port1, bell };
}

function entryPoint(): URL {
  const file = new URL("./worker.entry.js", import.meta.url);
  // A worker inherits `--input-type`, and with it refuses to start from a file.
  if (!process.execArgv.some((flag) => flag.startsWith("--input-type"))) return file;
  return new URL(`data:text/javascript,${encodeURIComponent(`import ${JSON.stringify(file)}`)}`);
}
