import { dateOf, daysIn, secondOfDay, weekdayOf } from "../calendar.js";
import type { Time } from "../time.js";
import { DAY_NAMES, MONTH_NAMES } from "./names.js";

/** A time's wall clock, taken apart once for all the directives that print it. */
export interface Shown {
  readonly time: Time;
  readonly days: number;
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
}

export function show(time: Time): Shown {
  const days = daysIn(time.reading);
  const seconds = secondOfDay(time.reading);
  const minutes = (seconds / 60) | 0;
  const { year, month, day } = dateOf(days);
  const hour = (minutes / 60) | 0;
  return { time, days, year, month, day, hour, minute: minutes % 60, second: seconds % 60 };
}

export function monthName({ month }: Shown): string {
  return MONTH_NAMES[month - 1] as string;
}

export function dayName({ days }: Shown): string {
  return DAY_NAMES[weekdayOf(days) % 7] as string;
}
