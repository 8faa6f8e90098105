import { ArgumentError, inspect } from "@crystal-ts/core";
import { CALENDAR_OPTIONS, checkOptions, locationOf } from "../arguments.js";
import type { CalendarOptions } from "../options.js";
import { anyDate, onDayOfMonth, PastEach, TimesOfDay } from "../timing/calendar.js";
import type { Timing } from "../timing/timing.js";
import { HOUR, MINUTE, SECOND } from "../timing/zone.js";

/** How often a calendar task of `Marmot.every` runs. */
export type MarmotUnit = "minute" | "hour" | "day" | "month";

/** Where in its unit a calendar task runs. A field as large as the unit, or larger, is ignored. */
export interface FieldOptions extends CalendarOptions {
  /** From 1, the default, to 31. A month without that day is skipped. */
  readonly day?: number | undefined;
  /** From 0, the default, to 23. */
  readonly hour?: number | undefined;
  /** From 0, the default, to 59. */
  readonly minute?: number | undefined;
  /** From 0, the default, to 59. */
  readonly second?: number | undefined;
}

const FIELD_OPTIONS = /* @__PURE__ */ CALENDAR_OPTIONS.concat("day", "hour", "minute", "second");

function field(name: string, value: number | undefined, least: number, most: number): number {
  if (value === undefined) return least;
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  const wanted = `an integer from ${least} to ${most}`;
  throw new ArgumentError(`The ${name} must be ${wanted}, not ${inspect(value)}`);
}

export function fieldTiming(unit: MarmotUnit, options: FieldOptions): Timing {
  checkOptions(options, FIELD_OPTIONS);
  const location = locationOf(options);
  const day = field("day", options.day, 1, 31);
  const inMinute = field("second", options.second, 0, 59) * SECOND;
  const inHour = field("minute", options.minute, 0, 59) * MINUTE + inMinute;
  const inDay = field("hour", options.hour, 0, 23) * HOUR + inHour;
  switch (unit) {
    case "minute":
      return new PastEach(location, MINUTE, inMinute);
    case "hour":
      return new PastEach(location, HOUR, inHour);
    case "day":
      return new TimesOfDay(location, anyDate, [inDay]);
    case "month":
      return new TimesOfDay(location, onDayOfMonth(day), [inDay]);
    default:
      throw new ArgumentError(`Unknown span ${unit}: expected minute, hour, day or month`);
  }
}
