import { ArgumentError, type Duration, Exception } from "@crystal-ts/core";
import { isPlainObject } from "@crystal-ts/core/internal";
import { Fiber } from "./fiber.js";
import type { WaitOptions } from "./runtime/abort.js";
import { currentStrand, MAIN_STRAND } from "./runtime/scope.js";
import { alarmIn, delayOf } from "./runtime/timers.js";
import { INTERRUPTED, ignore, Waiter } from "./runtime/waiter.js";

/**
 * Lets other fibers run for a `Span` or a number of seconds, and never returns early.
 *
 * @crystal sleep
 * @example
 * const start = performance.now();
 * await sleep(0.02);
 * performance.now() - start >= 20; // => true
 */
export function sleep(duration: Duration, options?: WaitOptions): Promise<void>;
/**
 * Waits until the fiber is enqueued, so usually forever. In the main fiber, this keeps the process
 * alive.
 * @crystal sleep
 */
export function sleep(options?: WaitOptions): Promise<void>;
export function sleep(first?: Duration | WaitOptions, options?: WaitOptions): Promise<void> {
  if (first === undefined || isWaitOptions(first)) return sleepForever(first);
  try {
    const delay = delayOf(first);
    if (typeof first === "number" && first < 0) {
      throw new ArgumentError("Sleep seconds must be positive");
    }
    const fiber = Fiber.current;
    return new Waiter((outcome) => checkExpired(outcome, fiber))
      .join(alarmIn(delay))
      .park(options?.signal);
  } catch (error) {
    return Promise.reject(error);
  }
}

function isWaitOptions(value: unknown): value is WaitOptions {
  return isPlainObject(value) && Object.keys(value).every((key) => key === "signal");
}

function sleepForever(options: WaitOptions | undefined): Promise<void> {
  const waiter = new Waiter(ignore);
  if (currentStrand() === MAIN_STRAND) waiter.join(alarmIn(Number.POSITIVE_INFINITY));
  return waiter.park(options?.signal);
}

function checkExpired(outcome: unknown, fiber: Fiber): void {
  if (outcome !== INTERRUPTED) return;
  const problem = "called sleep but was manually resumed before the timer expired!";
  throw new Exception(`BUG: ${fiber} ${problem}`);
}
