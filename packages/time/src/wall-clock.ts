// A wall clock's reading is a count of seconds from the start of year 1, with no zone.
import { ArgumentError } from "@crystal-ts/core";
import {
  dateOf,
  dayNumber,
  daysIn,
  daysInMonth,
  daysInYear,
  isBetween,
  LAST_NANOSECOND,
  LAST_SECOND,
  nthWeekday,
  SECONDS_PER_DAY,
  SECONDS_PER_HOUR,
  SECONDS_PER_MINUTE,
  SECONDS_PER_WEEK,
  secondOfDay,
  weekdayOf,
} from "./calendar.js";
import { DayOfWeek, type DayOfWeekLike } from "./day-of-week.js";
import { wrongType } from "./errors.js";
import {
  add,
  addUnits,
  floorQuotient,
  type Int,
  int32,
  integer,
  modulo,
  multiply,
} from "./int64.js";
import type { ClockArguments, ClockOptions, LocationOptions, ShiftOptions } from "./options.js";
import { Location } from "./zones/location.js";

export interface Clock {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly nanosecond: number;
}

export const MIDNIGHT: Clock = { hour: 0, minute: 0, second: 0, nanosecond: 0 };
export const MIDDAY: Clock = { hour: 12, minute: 0, second: 0, nanosecond: 0 };
export const END_OF_DAY: Clock = { hour: 23, minute: 59, second: 59, nanosecond: LAST_NANOSECOND };

const NO_OPTIONS: ClockOptions & LocationOptions = {};

/** Gathers a time of day from positions and options, with the location if they name one. */
export function clockOf(args: Readonly<ClockArguments>): Clock & LocationOptions {
  const last = args[args.length - 1];
  const hasOptions = typeof last === "object" && last !== null;
  if (last instanceof Location) wrongType("{ location }", last);
  const options = hasOptions ? last : NO_OPTIONS;
  const count = hasOptions ? args.length - 1 : args.length;
  const numbers = args as readonly (number | undefined)[];
  return {
    hour: (count > 0 ? numbers[0] : options.hour) ?? 0,
    minute: (count > 1 ? numbers[1] : options.minute) ?? 0,
    second: (count > 2 ? numbers[2] : options.second) ?? 0,
    nanosecond: options.nanosecond ?? 0,
    location: options.location,
  };
}

export function checkRange(reading: Int): number {
  if (typeof reading === "number" && reading >= 0 && reading <= LAST_SECOND) return reading;
  throw new ArgumentError("Invalid time: seconds out of range");
}

export function readingOf(year: number, month: number, day: number, clock: Clock): number {
  const { hour, minute, second, nanosecond } = clock;
  const isValid =
    isBetween(year, 1, 9999) &&
    isBetween(month, 1, 12) &&
    isBetween(day, 1, daysInMonth(year, month)) &&
    isBetween(hour, 0, minute === 0 && second === 0 && nanosecond === 0 ? 24 : 23) &&
    isBetween(minute, 0, 59) &&
    isBetween(second, 0, 59) &&
    isBetween(nanosecond, 0, LAST_NANOSECOND);
  if (!isValid) throw new ArgumentError("Invalid time");
  const time = hour * SECONDS_PER_HOUR + minute * SECONDS_PER_MINUTE + second;
  return dayNumber(year, month, day) * SECONDS_PER_DAY + time;
}

/** A week or weekday past its usual range runs on into the next, as in Crystal. */
export function weekDateReading(
  year: number,
  week: number,
  dayOfWeek: number | DayOfWeekLike,
  clock: Clock,
): number {
  const weekday = typeof dayOfWeek === "number" ? dayOfWeek : DayOfWeek.from(dayOfWeek).value;
  const fourthOfJanuary = daysIn(readingOf(year, 1, 4, MIDNIGHT));
  const sinceFirstMonday = int32(add(multiply(integer(week), 7), integer(weekday))) - 8;
  const sinceNewYear = sinceFirstMonday + 4 - weekdayOf(fourthOfJanuary);
  // Crystal counts from the neighbouring year here, and so refuses years 0 and 10000.
  if (sinceNewYear < 1) daysInYear(year - 1);
  else if (sinceNewYear > daysInYear(year)) readingOf(year + 1, 1, 1, clock);
  return checkRange(readingOf(year, 1, 1, clock) + sinceNewYear * SECONDS_PER_DAY);
}

export function monthWeekDateReading(
  year: number,
  month: number,
  week: number,
  dayOfWeek: number | DayOfWeekLike,
  clock: Clock,
): number {
  if (!isBetween(week, 1, 5)) throw new ArgumentError("Invalid week of month");
  const weekday =
    typeof dayOfWeek === "number" ? DayOfWeek.fromValue(dayOfWeek) : DayOfWeek.from(dayOfWeek);
  const first = readingOf(year, month, 1, clock);
  const days = nthWeekday(year, month, week, weekday.value) - dayNumber(year, month, 1);
  return checkRange(first + days * SECONDS_PER_DAY);
}

/** The same day of another month, or that month's last day if it is too short. */
function monthsLater(reading: number, years: Int, months: Int): number {
  const date = dateOf(daysIn(reading));
  const sinceJanuary = add(months, date.month - 1);
  const year = int32(add(int32(add(date.year, years)), floorQuotient(sinceJanuary, 12)));
  const month = modulo(sinceJanuary, 12) + 1;
  const day = Math.min(date.day, daysInMonth(year, month));
  return dayNumber(year, month, day) * SECONDS_PER_DAY + secondOfDay(reading);
}

/** Moves a reading by all but the nanoseconds. */
export function shiftedReading(reading: number, by: ShiftOptions): number {
  const years = integer(by.years ?? 0);
  const months = integer(by.months ?? 0);
  const start = years === 0 && months === 0 ? reading : monthsLater(reading, years, months);
  let total = addUnits(start, by.seconds, 1);
  total = addUnits(total, by.weeks, SECONDS_PER_WEEK);
  total = addUnits(total, by.days, SECONDS_PER_DAY);
  total = addUnits(total, by.hours, SECONDS_PER_HOUR);
  return checkRange(addUnits(total, by.minutes, SECONDS_PER_MINUTE));
}
