import { setInterval } from "node:timers";
import { acceptExitRequests } from "@crystal-ts/core/internal";
import { FiberExit, runAsMainFiber } from "@crystal-ts/fiber/internal";
import { asError, end, isEnding } from "./ending.js";
import { forever } from "./handlers.js";
import { catchUncaught } from "./uncaught.js";

const LONGEST_DELAY = 2 ** 31 - 1;

/**
 * Runs `body` as the main fiber, under Crystal's rules: the process lasts exactly as long as that
 * fiber, an unhandled exception is reported and gives status 1, `atExit` handlers run, and all
 * output is written.
 *
 * @crystal main
 * @example program
 * await main(async () => {
 *   spawn(async () => await sleep(3600));
 *   puts("the other fiber does not hold the program up");
 * });
 */
export async function main(body: () => unknown): Promise<never> {
  // Node would quit while the body waits for a signal, or for a timer that is not referenced.
  setInterval(() => {}, LONGEST_DELAY);
  catchUncaught((thrown) => end({ status: 1, error: asError(thrown) }));
  acceptExitRequests((status) => isEnding() || end({ status, error: null }));

  let error: Error | null = null;
  try {
    await runAsMainFiber(body);
  } catch (thrown) {
    if (!(thrown instanceof FiberExit)) error = asError(thrown);
  }
  if (!isEnding()) end({ status: error === null ? 0 : 1, error });
  return forever();
}
