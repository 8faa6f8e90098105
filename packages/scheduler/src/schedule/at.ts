import { inspect } from "@crystal-ts/core";
import { CALENDAR_OPTIONS, checkOptions, locationOf } from "../arguments.js";
import type { CalendarOptions } from "../options.js";
import { anyDate, onWeekday, PastEach, TimesOfDay } from "../timing/calendar.js";
import type { Timing } from "../timing/timing.js";
import { HOUR, MINUTE, SECOND } from "../timing/zone.js";
import { InvalidTimeException } from "./errors.js";

/** The days on which a task of `Schedule.every` runs: all, or one of each week. */
export type ScheduleDay =
  "day" | "sunday" | "monday" | "tuesday" | "wednesday" | "thursday" | "friday" | "saturday";

/** One or more times of day, each like `"9:05"` or `"09:05:00"`. */
export type At = string | readonly string[];

/** The options of a daily or weekly task. */
export interface AtOptions extends CalendarOptions {
  /** When in the day it runs. Midnight by default. */
  readonly at?: At | null | undefined;
}

const WEEKDAYS = ["sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday"];
const AT_OPTIONS = /* @__PURE__ */ CALENDAR_OPTIONS.concat("at");

/** Milliseconds from midnight. */
function parseTimeOfDay(text: unknown): number {
  const refuse = (cause: string): never => {
    throw new InvalidTimeException(`Invalid time of day ${inspect(text)}: ${cause}`);
  };
  const parts = typeof text === "string" && /^(\d\d?):(\d\d?)(?::(\d\d?))?$/.exec(text);
  if (!parts) return refuse("expected HH:MM or HH:MM:SS");
  const part = (index: number, name: string, most: number): number => {
    const value = Number(parts[index] ?? 0);
    return value <= most ? value : refuse(`the ${name} must be from 0 to ${most}`);
  };
  return (
    part(1, "hour", 23) * HOUR + part(2, "minute", 59) * MINUTE + part(3, "second", 59) * SECOND
  );
}

function timesOfDay(at: At): number[] {
  if (!Array.isArray(at)) return [parseTimeOfDay(at)];
  if (at.length === 0) throw new InvalidTimeException("Option at needs at least one time of day");
  return Array.from(at, parseTimeOfDay).sort((a, b) => a - b);
}

export function atTiming(unit: string, options: AtOptions): Timing {
  checkOptions(options, AT_OPTIONS);
  const location = locationOf(options);
  if (unit === "minute" || unit === "hour") {
    if (options.at == null) return new PastEach(location, unit === "hour" ? HOUR : MINUTE, 0);
    throw new InvalidTimeException(`Option at needs day or a weekday, not ${unit}`);
  }
  const weekday = WEEKDAYS.indexOf(unit);
  if (weekday < 0 && unit !== "day") {
    const wanted = "minute, hour, day or a weekday such as monday";
    throw new InvalidTimeException(`Unknown interval ${inspect(unit)}: expected ${wanted}`);
  }
  const dates = weekday < 0 ? anyDate : onWeekday(weekday);
  return new TimesOfDay(location, dates, timesOfDay(options.at ?? "0:00"));
}
