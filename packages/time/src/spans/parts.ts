import { ArgumentError, Float, OverflowError } from "@crystal-ts/core";
import {
  NANOSECONDS_PER_SECOND,
  SECONDS_PER_DAY,
  SECONDS_PER_HOUR,
  SECONDS_PER_MINUTE,
  SECONDS_PER_WEEK,
} from "../calendar.js";
import { wrongType } from "../errors.js";
import { addUnits, type Int, truncate } from "../int64.js";

/** A count or a factor. A safe integer or a bigint is Crystal's `Int`, and the rest its `Float`. */
export type Amount = number | bigint | Float;

/** The parts of a span, which are added up. Each is an integer of either sign, and 0 by default. */
export type SpanOptions = {
  readonly [Unit in "weeks" | "days" | "hours" | "minutes" | "seconds" | "nanoseconds"]?:
    | number
    | bigint
    | undefined;
};

export function isInt(amount: unknown): amount is Int {
  return Number.isSafeInteger(amount) || typeof amount === "bigint";
}

export function floatOf(amount: Amount): number {
  if (amount instanceof Float) return amount.value;
  return typeof amount === "number" ? amount : wrongType("a number", amount);
}

/** Adds up all but the nanoseconds. */
export function wholeSecondsOf(parts: SpanOptions): Int {
  try {
    let total = addUnits(0, parts.weeks, SECONDS_PER_WEEK);
    total = addUnits(total, parts.days, SECONDS_PER_DAY);
    total = addUnits(total, parts.hours, SECONDS_PER_HOUR);
    total = addUnits(total, parts.minutes, SECONDS_PER_MINUTE);
    return addUnits(total, parts.seconds, 1);
  } catch (error) {
    if (!(error instanceof OverflowError)) throw error;
    throw new ArgumentError("Time::Span too big or too small");
  }
}

function roundAway(value: number): Int {
  return truncate(value < 0 ? value - 0.5 : value + 0.5);
}

export function floatSeconds(count: number): SpanOptions {
  const seconds = truncate(count);
  return { seconds, nanoseconds: roundAway((count - Number(seconds)) * NANOSECONDS_PER_SECOND) };
}

export function floatNanoseconds(count: number): SpanOptions {
  const seconds = count / NANOSECONDS_PER_SECOND;
  // Not `%`, which is exact: Crystal's remainder rounds at each of these steps.
  const above = count - Math.floor(seconds) * NANOSECONDS_PER_SECOND;
  const rest = count < 0 && above !== 0 ? above - NANOSECONDS_PER_SECOND : above;
  return { seconds: truncate(seconds), nanoseconds: roundAway(rest) };
}
