// The ways to arrive at a `Time`: from the clock, a count, a wall clock or another time.
import {
  type CalendarDate,
  dateOf,
  daysIn,
  daysInMonth,
  NANOSECONDS_PER_SECOND,
  UNIX_EPOCH_SECONDS,
} from "./calendar.js";
import { nanosecondsWithin } from "./clock.js";
import { add, floorQuotient, type Int, modulo } from "./int64.js";
import type { Time } from "./time.js";
import { timeClass } from "./time-class.js";
import { type Clock, END_OF_DAY, MIDNIGHT, readingOf } from "./wall-clock.js";
import { checkLocation, type Location } from "./zones/location.js";

export function timeAt(seconds: Int, nanoseconds: number, location: Location): Time {
  return new (timeClass())({ seconds, nanoseconds, location });
}

export function now(location: Location): Time {
  const milliseconds = Date.now();
  const seconds = Math.floor(milliseconds / 1000);
  const nanoseconds = Math.floor((milliseconds - seconds * 1000) * 1e6);
  return timeAt(
    UNIX_EPOCH_SECONDS + seconds,
    nanoseconds + nanosecondsWithin(milliseconds),
    location,
  );
}

export function sinceUnixEpoch(count: Int, perSecond: number, location: Location): Time {
  const seconds = add(UNIX_EPOCH_SECONDS, floorQuotient(count, perSecond));
  return timeAt(seconds, modulo(count, perSecond) * (NANOSECONDS_PER_SECOND / perSecond), location);
}

export function later(time: Time, seconds: Int, nanoseconds: Int): Time {
  if (seconds === 0 && nanoseconds === 0) return time;
  const fraction = add(time.nanosecond, nanoseconds);
  const whole = add(
    add(time.epochSeconds, seconds),
    floorQuotient(fraction, NANOSECONDS_PER_SECOND),
  );
  return timeAt(whole, modulo(fraction, NANOSECONDS_PER_SECOND), time.location);
}

/**
 * When a location's clocks show a reading. The offset is guessed by taking the reading for UTC,
 * then corrected once, which is what decides skipped and repeated hours in Crystal.
 */
export function instantShowing(reading: number, location: Location): number {
  const { rules } = checkLocation(location);
  const unix = reading - UNIX_EPOCH_SECONDS;
  return reading - rules.zoneAt(unix - rules.zoneAt(unix).offset).offset;
}

export function timeShowing(
  year: number,
  month: number,
  day: number,
  clock: Clock,
  location: Location,
): Time {
  const seconds = instantShowing(readingOf(year, month, day, clock), location);
  return timeAt(seconds, clock.nanosecond, location);
}

/** For week dates Crystal keeps the guessed offset, which is wrong for some hours near a change. */
export function weekDateTime(reading: number, nanosecond: number, location: Location): Time {
  const guess = timeAt(reading, nanosecond, location);
  return later(guess, 0 - guess.offset, 0);
}

export function dateShown(time: Time): CalendarDate {
  return dateOf(daysIn(time.reading));
}

export function sameDayAt(time: Time, clock: Clock): Time {
  const { year, month, day } = dateShown(time);
  return timeShowing(year, month, day, clock, time.location);
}

/** The start of the period that holds `time`, when a year is cut into periods of `length` months. */
export function startOfMonths(time: Time, length: number): Time {
  const { year, month } = dateShown(time);
  return timeShowing(year, month - ((month - 1) % length), 1, MIDNIGHT, time.location);
}

export function endOfMonths(time: Time, length: number): Time {
  const { year, month } = dateShown(time);
  const last = Math.ceil(month / length) * length;
  return timeShowing(year, last, daysInMonth(year, last), END_OF_DAY, time.location);
}
