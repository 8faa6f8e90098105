// POSIX TZ strings, such as `CET-1CEST,M3.5.0,M10.5.0/3`.
import {
  DAYS_PER_400_YEARS,
  dayNumber,
  hasLeapDay,
  isBetween,
  nthWeekday,
  SECONDS_PER_DAY,
  SECONDS_PER_HOUR,
  UNIX_EPOCH_SECONDS,
} from "../calendar.js";
import { FixedRules, type Rules } from "./rules.js";
import { Zone } from "./zone.js";

const NAME = "([A-Za-z]{3,}|<[A-Za-z\\d+-]{3,}>)";
const CLOCK = "([+-]?\\d+(?::\\d+){0,2})";
const CHANGE = `,(J?\\d+|M\\d+\\.\\d+\\.\\d+)(?:/${CLOCK})?`;
const TZ_STRING = `^${NAME}${CLOCK}(?:${NAME}${CLOCK}?${CHANGE}${CHANGE})?$`;
const MEAN_YEAR_SECONDS = (DAYS_PER_400_YEARS * SECONDS_PER_DAY) / 400;

/** Gives the day number of a yearly date. */
type YearlyDate = (year: number) => number;

/** A yearly change into `zone`, so many seconds after the date's midnight in UTC. */
interface Change {
  readonly date: YearlyDate;
  readonly time: number;
  readonly zone: Zone;
}

class YearlyRules implements Rules {
  readonly isFixed: boolean = false;
  readonly #changes: readonly Change[];
  #last: { zone: Zone; start: number; end: number } = { zone: Zone.UTC, start: 0, end: 0 };

  constructor(
    changes: readonly Change[],
    readonly identity: string,
  ) {
    this.#changes = changes;
  }

  zoneAt(unixSeconds: number): Zone {
    if (unixSeconds >= this.#last.start && unixSeconds < this.#last.end) return this.#last.zone;
    // A change can fall a week outside its own year, and the estimate can be a year off.
    const year = 1970 + Math.floor(unixSeconds / MEAN_YEAR_SECONDS);
    const nearby = [year - 2, year - 1, year, year + 1, year + 2]
      .flatMap((each) =>
        this.#changes.map(({ date, time, zone }) => ({
          zone,
          start: date(each) * SECONDS_PER_DAY + time - UNIX_EPOCH_SECONDS,
        })),
      )
      .sort((a, b) => a.start - b.start);
    const index = nearby.findLastIndex(({ start }) => start <= unixSeconds);
    const [current, next] = [nearby[index], nearby[index + 1]];
    // Only an instant millions of years out of range has no neighbours.
    if (current === undefined || next === undefined) return this.#last.zone;
    this.#last = { zone: current.zone, start: current.start, end: next.start };
    return current.zone;
  }
}

/** `[+-]h[:m[:s]]` in seconds, or NaN if a part is too large. */
function secondsOf(clock: string, mostHours: number): number {
  const [hours = 0, minutes = 0, seconds = 0] = clock.replace(/^[+-]/, "").split(":").map(Number);
  if (hours > mostHours || minutes > 59 || seconds > 59) return Number.NaN;
  return (clock.startsWith("-") ? -1 : 1) * (hours * SECONDS_PER_HOUR + minutes * 60 + seconds);
}

function yearlyDate(text: string): YearlyDate | null {
  const [first = 0, week = 0, weekday = 0] = text.replace(/^[JM]/, "").split(".").map(Number);
  if (text.startsWith("M")) {
    const isValid = isBetween(first, 1, 12) && isBetween(week, 1, 5) && weekday <= 6;
    return isValid ? (year) => nthWeekday(year, first, week, weekday) : null;
  }
  if (!text.startsWith("J")) return first <= 365 ? (year) => dayNumber(year, 1, first + 1) : null;
  // `J` counts from 1 and never counts 29 February.
  if (!isBetween(first, 1, 365)) return null;
  return (year) => dayNumber(year, 1, first + Number(first >= 60 && hasLeapDay(year)));
}

function zoneOf(name: string, offset: number, dst: boolean): Zone {
  return new Zone(name.replace(/[<>]/g, ""), offset, dst);
}

/** The rules that a TZ string states, or `null` if it is not one. */
export function posixRules(text: string): Rules | null {
  const match = new RegExp(TZ_STRING).exec(text);
  if (match === null) return null;
  const [, name = "", behind = "", dstName, dstBehind, ...changes] = match;
  const [startDate = "", startClock = "2", endDate = "", endClock = "2"] = changes;
  const offset = -secondsOf(behind, 24);
  if (Number.isNaN(offset)) return null;
  const standard = zoneOf(name, offset, false);
  if (dstName === undefined) return new FixedRules(standard, text);

  const dstOffset = dstBehind === undefined ? offset + SECONDS_PER_HOUR : -secondsOf(dstBehind, 24);
  const [start, end] = [yearlyDate(startDate), yearlyDate(endDate)];
  const startTime = secondsOf(startClock, 167) - offset;
  const endTime = secondsOf(endClock, 167) - dstOffset;
  if (start === null || end === null || Number.isNaN(startTime + endTime)) return null;
  const daylight = zoneOf(dstName, dstOffset, true);

  const coversYear = /^(?:0+|J0*1)$/.test(startDate) && /^J0*365$/.test(endDate);
  if (coversYear && startTime === -offset && endTime === startTime + SECONDS_PER_DAY) {
    return new FixedRules(daylight, text);
  }
  return new YearlyRules(
    [
      { date: start, time: startTime, zone: daylight },
      { date: end, time: endTime, zone: standard },
    ],
    text,
  );
}
