import { quoteString } from "@crystal-ts/core/internal";
import { dateOf, dayNumber, daysInYear, UNIX_EPOCH_SECONDS } from "../calendar.js";
import { FormatError } from "../errors.js";
import { add, type Int } from "../int64.js";
import { later, timeAt, timeShowing, weekDateTime } from "../make-time.js";
import type { Time } from "../time.js";
import { weekDateReading } from "../wall-clock.js";
import { Location } from "../zones/location.js";
import type { Scanner } from "./scanner.js";

/** What a text has said so far. Ranges are checked only when the time is made. */
export class Fields {
  year: number = 1;
  month: number = 1;
  day: number = 1;
  hour: number = 0;
  minute: number = 0;
  second: number = 0;
  nanosecond: number = 0;
  isTwelveHour: boolean = false;
  isAfternoon: boolean = false;
  dayOfYear: number | null = null;
  weekYear: number | null = null;
  week: number | null = null;
  weekday: number | null = null;
  unixSeconds: Int | null = null;
  /** The nanoseconds that a fraction of an hour or a minute adds. */
  extraNanoseconds: number = 0;
  location: Location | null = null;

  setDate(days: number): void {
    ({ year: this.year, month: this.month, day: this.day } = dateOf(days));
  }

  /** Unix seconds win over a whole week date, that over a day of the year, and that over a date. */
  toTime(input: Scanner, defaultLocation: Location | null): Time {
    if (this.isTwelveHour) this.convertHour(input);
    if (this.unixSeconds !== null) {
      return timeAt(add(UNIX_EPOCH_SECONDS, this.unixSeconds), 0, Location.UTC);
    }
    const location = this.location ?? defaultLocation;
    if (location === null) {
      const problem = "Time format did not include time zone and no default location provided";
      throw new FormatError(`${problem}: ${quoteString(input.text)}`);
    }
    if (this.weekYear !== null && this.week !== null && this.weekday !== null) {
      const reading = weekDateReading(this.weekYear, this.week, this.weekday, this);
      return weekDateTime(reading, this.nanosecond, location);
    }
    if (this.dayOfYear !== null) {
      if (this.dayOfYear > daysInYear(this.year) || this.dayOfYear < 1)
        input.fail("Invalid day of year");
      this.setDate(dayNumber(this.year, 1, this.dayOfYear));
    }
    const time = timeShowing(this.year, this.month, this.day, this, location);
    return later(time, 0, this.extraNanoseconds);
  }

  private convertHour(input: Scanner): void {
    if (this.hour > 12 || (this.hour === 0 && !this.isAfternoon)) {
      input.fail("Invalid hour for 12-hour clock");
    }
    this.hour = (this.hour % 12) + (this.isAfternoon ? 12 : 0);
  }
}
