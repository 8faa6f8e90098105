import type { Location, Time } from "@crystal-ts/time";
import type { Timing } from "./timing.js";
import { DAY, instantOf, offsetAt } from "./zone.js";

/** Picks dates, which are counted in days from 1970-01-01. */
export type DateFilter = (date: number) => boolean;

export const anyDate: DateFilter = () => true;

/** `weekday` is 0 for Sunday. */
export function onWeekday(weekday: number): DateFilter {
  return (date) => new Date(date * DAY).getUTCDay() === weekday;
}

export function onDayOfMonth(day: number): DateFilter {
  return (date) => new Date(date * DAY).getUTCDate() === day;
}

abstract class Calendar implements Timing {
  readonly clock = "wall";

  constructor(
    readonly location: Location,
    readonly memory: number,
  ) {}

  start(now: number): number | null {
    return this.after(now);
  }

  abstract after(instant: number): number | null;
}

/** Once for each of `times`, in ascending milliseconds from midnight, on each chosen date. */
export class TimesOfDay extends Calendar {
  constructor(
    location: Location,
    readonly isChosen: DateFilter,
    readonly times: readonly number[],
  ) {
    super(location, DAY);
  }

  after(instant: number): number {
    const { location } = this;
    // Just after the clocks jump, a reading that they jumped over may still be to come.
    const passed =
      instant + Math.min(offsetAt(location, instant), offsetAt(location, instant - DAY));
    let earliest = Number.POSITIVE_INFINITY;
    for (let date = Math.floor(passed / DAY); ; date++) {
      if (!this.isChosen(date)) continue;
      for (const time of this.times) {
        if (date * DAY + time <= passed) continue;
        const found = instantOf(location, date * DAY + time);
        if (found.instant <= instant) continue;
        earliest = Math.min(earliest, found.instant);
        // A skipped 02:30 runs at 03:30, which is after a 03:15 further down the list.
        if (!found.isSkipped) return earliest;
      }
    }
  }
}

/** Whenever the clocks show `phase` past a whole minute or hour, in a repeated hour too. */
export class PastEach extends Calendar {
  constructor(
    location: Location,
    readonly period: number,
    readonly phase: number,
  ) {
    super(location, period);
  }

  after(instant: number): number {
    const { location, period, phase } = this;
    const following = (offset: number): number =>
      (Math.floor((instant + offset - phase) / period) + 1) * period + phase - offset;
    const offset = offsetAt(location, instant);
    const unchanged = following(offset);
    const newOffset = offsetAt(location, unchanged);
    if (newOffset === offset) return unchanged;
    const changed = following(newOffset);
    return offsetAt(location, changed) === newOffset ? changed : changed + period;
  }
}

/** One run at `time`, unless that has passed at the start. */
export class Moment extends Calendar {
  readonly #instant: number;

  constructor(time: Time) {
    super(time.location, Number.POSITIVE_INFINITY);
    // Rounded up, so that the run is never early.
    this.#instant = time.toUnix() * 1000 + Math.ceil(time.nanosecond / 1e6);
  }

  after(instant: number): number | null {
    return instant < this.#instant ? this.#instant : null;
  }
}
