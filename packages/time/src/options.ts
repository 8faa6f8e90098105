import { isPlainObject } from "@crystal-ts/core/internal";
import type { Location } from "./zones/location.js";

/** Where a time is observed. */
export interface LocationOptions {
  /** `Location.local` by default. */
  readonly location?: Location | undefined;
}

/** The location that is given by position or by name, if any. */
export function locationIn(
  given: Location | LocationOptions | null | undefined,
): Location | null | undefined {
  return isPlainObject(given) ? (given as LocationOptions).location : (given as Location | null);
}

/** A time of day. What is left out is 0. */
export interface ClockOptions {
  /** From 0 to 23, or 24 for the midnight that ends the day. */
  readonly hour?: number | undefined;
  /** From 0 to 59. */
  readonly minute?: number | undefined;
  /** From 0 to 59. */
  readonly second?: number | undefined;
  /** From 0 to 999,999,999. */
  readonly nanosecond?: number | undefined;
}

/** A date and a time of day, all by name. */
export interface DateOptions extends ClockOptions {
  /** From 1 to 9999. */
  readonly year: number;
  /** From 1 to 12. */
  readonly month: number;
  /** From 1 to the length of the month. */
  readonly day: number;
}

/** What follows a date: as much of the time of day as is wanted, then the options. */
export type ClockArguments<Options = ClockOptions & LocationOptions> =
  | [options?: Options]
  | [hour: number, options?: Options]
  | [hour: number, minute: number, options?: Options]
  | [hour: number, minute: number, second: number, options?: Options];

/** An instant, counted from the start of year 1 in UTC. */
export interface EpochOptions {
  /** The whole seconds. */
  readonly seconds: number | bigint;
  /** From 0 to 999,999,999. */
  readonly nanoseconds: number;
}

/** How far to move a wall clock. Each is an integer, negative for the past, and 0 by default. */
export type ShiftOptions = {
  readonly [Unit in
    | "years"
    | "months"
    | "weeks"
    | "days"
    | "hours"
    | "minutes"
    | "seconds"
    | "nanoseconds"]?: number | bigint | undefined;
};

/** How much of a second to print. */
export interface FractionOptions {
  /** 0, the default, or 3, 6 or 9. */
  readonly fractionDigits?: 0 | 3 | 6 | 9 | undefined;
}
