import { Float } from "@crystal-ts/core";
import { floorQuotient, int32, int64, integer, modulo, multiply } from "../int64.js";
import { MonthSpan } from "./month-span.js";
import {
  type Amount,
  floatNanoseconds,
  floatOf,
  floatSeconds,
  isInt,
  type SpanOptions,
} from "./parts.js";
import { Span } from "./span.js";

function subseconds(count: Amount, perSecond: number): SpanOptions {
  if (!isInt(count)) return floatSeconds(floatOf(count) / perSecond);
  const whole = int64(count);
  const nanoseconds = modulo(whole, perSecond) * (1e9 / perSecond);
  return { seconds: floorQuotient(whole, perSecond), nanoseconds };
}

/**
 * A span of so many nanoseconds. Also exported as `nanosecond`.
 * @crystal Int#nanoseconds
 */
export function nanoseconds(count: Amount): Span {
  return new Span(isInt(count) ? { nanoseconds: int64(count) } : floatNanoseconds(floatOf(count)));
}

/**
 * A span of so many microseconds. Also exported as `microsecond`.
 * @crystal Int#microseconds
 */
export function microseconds(count: Amount): Span {
  return new Span(subseconds(count, 1e6));
}

/**
 * A span of so many milliseconds. Also exported as `millisecond`.
 * @crystal Int#milliseconds
 */
export function milliseconds(count: Amount): Span {
  return new Span(subseconds(count, 1e3));
}

/**
 * A span of so many seconds, to the nearest nanosecond. Also exported as `second`.
 *
 * @crystal Int#seconds
 * @example
 * seconds(90.25); // => 00:01:30.250000000
 */
export function seconds(count: Amount): Span {
  return new Span(isInt(count) ? { seconds: count } : floatSeconds(floatOf(count)));
}

/**
 * A span of so many minutes. Also exported as `minute`.
 * @crystal Int#minutes
 */
export function minutes(count: Amount): Span {
  return new Span(isInt(count) ? { minutes: count } : floatSeconds(floatOf(count) * 60));
}

/**
 * A span of so many hours. Also exported as `hour`.
 * @crystal Int#hours
 */
export function hours(count: Amount): Span {
  return new Span(isInt(count) ? { hours: count } : floatSeconds(floatOf(count) * 60 * 60));
}

/**
 * A span of so many times 24 hours. Also exported as `day`.
 * @crystal Int#days
 */
export function days(count: Amount): Span {
  return new Span(isInt(count) ? { days: count } : floatSeconds(floatOf(count) * 24 * 60 * 60));
}

/**
 * A span of so many times 7 days. Also exported as `week`.
 * @crystal Int#weeks
 */
export function weeks(count: Amount): Span {
  return days(isInt(count) ? int32(multiply(count, 7)) : new Float(floatOf(count) * 7));
}

/**
 * So many calendar months. Also exported as `month`.
 *
 * @crystal Int#months
 * @example
 * Time.utc(2032, 1, 31).plus(months(1)); // => 2032-02-29 00:00:00Z
 */
export function months(count: number | bigint): MonthSpan {
  return new MonthSpan(count);
}

/**
 * So many calendar years. Also exported as `year`.
 * @crystal Int#years
 */
export function years(count: number | bigint): MonthSpan {
  return new MonthSpan(multiply(integer(count), 12));
}
