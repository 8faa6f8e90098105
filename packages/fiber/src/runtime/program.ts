import { inspectWithBacktrace } from "@crystal-ts/core";
import { STDERR } from "@crystal-ts/core/stdio";
import { runOnly } from "./run-queue.js";
import { currentStrand, MAIN_STRAND, runInStrand } from "./scope.js";

/** Thrown to unwind a fiber, which then ends without the report of an unhandled exception. */
export class FiberExit extends Error {}

/**
 * Runs `body` as the main fiber. That fiber still has the turn when the promise settles, so what
 * awaits it runs before any queued fiber does.
 */
export async function runAsMainFiber<T>(body: () => T | PromiseLike<T>): Promise<T> {
  return await (currentStrand() === MAIN_STRAND ? body() : runInStrand(MAIN_STRAND, body));
}

/** From now on no fiber but the calling one is started or resumed. */
export function stopOtherFibers(): void {
  runOnly(currentStrand());
}

/** Prints what ended the fiber called `name`. */
export function reportUnhandled(error: unknown, name: string | null): void {
  if (error instanceof FiberExit) return;
  const where = name === null ? "spawn" : `spawn(name: ${name})`;
  STDERR.write(`Unhandled exception in ${where}: ${inspectWithBacktrace(error)}`);
}
