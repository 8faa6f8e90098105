// `Date` and `performance` are looked up on each call, so that fake timers can replace them.

const LAST_FRACTION = 0.999_999;

let checkedNow: (() => number) | undefined;
let isRealClock = false;
// A reading of the wall clock, and what the monotonic clock showed when that millisecond began.
let anchorMilliseconds = 0;
let anchorTicks = 0;

/**
 * The nanoseconds gone by within `milliseconds`, which `Date.now()` has just given. They come from
 * the monotonic clock, pulled back into that millisecond whenever the two disagree. A faked `Date`
 * is taken at its word.
 */
export function nanosecondsWithin(milliseconds: number): number {
  if (Date.now !== checkedNow) {
    checkedNow = Date.now;
    isRealClock = Function.prototype.toString.call(checkedNow).includes("[native code]");
  }
  if (!isRealClock) return 0;
  const ticks = performance.now();
  let fraction = anchorMilliseconds - milliseconds + (ticks - anchorTicks);
  if (fraction < 0 || fraction > LAST_FRACTION) {
    fraction = fraction < 0 ? 0 : LAST_FRACTION;
    anchorMilliseconds = milliseconds;
    anchorTicks = ticks - fraction;
  }
  return Math.round(fraction * 1e6);
}

export function monotonicReading(): { seconds: number; nanoseconds: number } {
  const ticks = performance.now();
  const seconds = Math.floor(ticks / 1000);
  return { seconds, nanoseconds: Math.round((ticks - seconds * 1000) * 1e6) };
}
