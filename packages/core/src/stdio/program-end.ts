// In a worker, `process.exit` ends only that thread. Ending the program is the main thread's job.
import { blockFor } from "./block.js";

const EXIT_REQUESTS = "crystal-ts.exit";

let cleanUp: ((status: number) => void) | undefined;

function threads(): typeof import("node:worker_threads") {
  return process.getBuiltinModule("node:worker_threads");
}

/** Has the workers started from now on pass their status to `exit` on this thread. */
export function acceptExitRequests(exit: (status: number) => void): void {
  const { BroadcastChannel, isMainThread, setEnvironmentData } = threads();
  if (!isMainThread) return;
  const requests = new BroadcastChannel(EXIT_REQUESTS);
  requests.onmessage = (message) => exit((message as { data: number }).data);
  requests.unref();
  setEnvironmentData(EXIT_REQUESTS, true);
}

/** Ends the process, or only this worker where the main thread accepts no such request. */
export function endProgram(status: number): never {
  const { BroadcastChannel, getEnvironmentData, isMainThread } = threads();
  if (!isMainThread && getEnvironmentData(EXIT_REQUESTS) === true) {
    new BroadcastChannel(EXIT_REQUESTS).postMessage(status);
    // Were it to end first, the main thread would report a worker that died.
    for (;;) blockFor(1000);
  }
  process.exit(status);
}

/** Sets what runs just before a broken pipe ends the program. */
export function beforeBrokenPipeExit(callback: (status: number) => void): void {
  cleanUp = callback;
}

/** As with `program | head`: there is nobody left to print for, or to complain to. */
export function endOnBrokenPipe(): never {
  cleanUp?.(1);
  endProgram(1);
}
