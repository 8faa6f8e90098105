// The proleptic Gregorian calendar. Days and seconds count from Monday, 1 January of year 1.
import { ArgumentError } from "@crystal-ts/core";

export const SECONDS_PER_MINUTE = 60;
export const SECONDS_PER_HOUR = 3600;
export const SECONDS_PER_DAY = 86_400;
export const SECONDS_PER_WEEK = 604_800;
export const NANOSECONDS_PER_SECOND = 1_000_000_000;
export const LAST_NANOSECOND = 999_999_999;
export const UNIX_EPOCH_SECONDS = 62_135_596_800;
/** The last second of year 9999. */
export const LAST_SECOND = 315_537_897_599;
export const DAYS_PER_400_YEARS = 146_097;

// The conversions start each year in March, which puts the leap day last.
const DAYS_FROM_MARCH_TO_JANUARY = 306;

export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export function isBetween(value: number, least: number, most: number): boolean {
  return Number.isInteger(value) && value >= least && value <= most;
}

export function hasLeapDay(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function isLeapYear(year: number): boolean {
  if (!isBetween(year, 1, 9999)) throw new ArgumentError("Invalid year");
  return hasLeapDay(year);
}

export function daysInYear(year: number): number {
  return isLeapYear(year) ? 366 : 365;
}

export function daysInMonth(year: number, month: number): number {
  if (!isBetween(month, 1, 12)) throw new ArgumentError("Invalid month");
  const february = isLeapYear(year) ? 29 : 28;
  return month === 2 ? february : 30 + ((month + (month >> 3)) & 1);
}

/** The days before a date. Any year will do, and month 13 is the next January. */
export function dayNumber(year: number, month: number, day: number): number {
  const marchYear = month > 2 ? year : year - 1;
  const monthsSinceMarch = month > 2 ? month - 3 : month + 9;
  const century = Math.floor(marchYear / 100);
  const leapDays = (marchYear >> 2) - century + (century >> 2);
  const daysSinceMarch = (((153 * monthsSinceMarch + 2) / 5) | 0) + day - 1;
  return marchYear * 365 + leapDays + daysSinceMarch - DAYS_FROM_MARCH_TO_JANUARY;
}

/** The inverse of `dayNumber`. Counting in quarter days spreads the leap days evenly. */
export function dateOf(days: number): CalendarDate {
  const quarterDays = 4 * (days + DAYS_FROM_MARCH_TO_JANUARY) + 3;
  const century = (quarterDays / DAYS_PER_400_YEARS) | 0;
  const inCentury = (quarterDays - century * DAYS_PER_400_YEARS) | 3;
  const yearOfCentury = (inCentury / 1461) | 0;
  const daysSinceMarch = (inCentury - yearOfCentury * 1461) >> 2;
  const monthsSinceMarch = ((5 * daysSinceMarch + 2) / 153) | 0;
  const isNextYear = monthsSinceMarch >= 10;
  return {
    year: century * 100 + yearOfCentury + (isNextYear ? 1 : 0),
    month: monthsSinceMarch + (isNextYear ? -9 : 3),
    day: daysSinceMarch - (((153 * monthsSinceMarch + 2) / 5) | 0) + 1,
  };
}

export function daysIn(seconds: number): number {
  return Math.floor(seconds / SECONDS_PER_DAY) | 0;
}

export function secondOfDay(seconds: number): number {
  return (seconds - daysIn(seconds) * SECONDS_PER_DAY) | 0;
}

/** From 1 for Monday to 7 for Sunday. */
export function weekdayOf(days: number): number {
  return (((days % 7) + 7) % 7) + 1;
}

export function dayOfYear(days: number): number {
  return days - dayNumber(dateOf(days).year, 1, 1) + 1;
}

/** ISO 8601 gives a week to the year that holds its Thursday. */
export function calendarWeek(days: number): [year: number, week: number] {
  const thursday = days - weekdayOf(days) + 4;
  return [dateOf(thursday).year, Math.ceil(dayOfYear(thursday) / 7)];
}

/** The day number of a month's `week`th such weekday, or of its last if it has too few. */
export function nthWeekday(year: number, month: number, week: number, weekday: number): number {
  const first = dayNumber(year, month, 1);
  const days = first + ((weekday - weekdayOf(first) + 7) % 7) + 7 * (week - 1);
  return days < dayNumber(year, month + 1, 1) ? days : days - 7;
}
