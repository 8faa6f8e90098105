import { ArgumentError, type IO, Struct, tuple } from "@crystal-ts/core";
import { hasMethod, isIO, isPlainObject, writeOrReturn } from "@crystal-ts/core/internal";
import type { DateTime } from "luxon";
import {
  calendarWeek,
  dayOfYear,
  daysIn,
  daysInMonth,
  daysInYear,
  isBetween,
  isLeapYear,
  LAST_NANOSECOND,
  NANOSECONDS_PER_SECOND,
  SECONDS_PER_HOUR,
  SECONDS_PER_MINUTE,
  secondOfDay,
  UNIX_EPOCH_SECONDS,
  weekdayOf,
} from "./calendar.js";
import { monotonicReading } from "./clock.js";
import { dateTimeOf, locationOfDateTime, millisecondsOfDate } from "./conversions.js";
import { DayOfWeek, type DayOfWeekLike, WEEK } from "./day-of-week.js";
import { TimeError, wrongType } from "./errors.js";
import { Format } from "./format/format.js";
import { parseWith, printWith, stepsOf } from "./format/pattern.js";
import { printDateAndTime, printRfc3339 } from "./format/rfc-3339.js";
import { add, int32, int64, integer, subtract } from "./int64.js";
import {
  dateShown,
  endOfMonths,
  instantShowing,
  later,
  now,
  sameDayAt,
  sinceUnixEpoch,
  startOfMonths,
  timeAt,
  timeShowing,
  weekDateTime,
} from "./make-time.js";
import type {
  ClockArguments,
  ClockOptions,
  DateOptions,
  EpochOptions,
  FractionOptions,
  LocationOptions,
  ShiftOptions,
} from "./options.js";
import { locationIn } from "./options.js";
import { Instant } from "./spans/instant.js";
import { MonthSpan } from "./spans/month-span.js";
import { Span } from "./spans/span.js";
import { bindTimeClass, checkTime } from "./time-class.js";
import {
  checkRange,
  clockOf,
  END_OF_DAY,
  MIDDAY,
  MIDNIGHT,
  monthWeekDateReading,
  shiftedReading,
  weekDateReading,
} from "./wall-clock.js";
import { checkLocation, Location } from "./zones/location.js";
import { offsetText, type Zone } from "./zones/zone.js";

/**
 * An instant between years 1 and 9999, exact to the nanosecond, as seen from a location. It never
 * changes: every operation gives a new one.
 *
 * @crystal Time
 * @example
 * const launch = Time.utc(2031, 5, 17, 21, 30);
 * launch.in(Location.load("Asia/Tokyo")); // => 2031-05-18 06:30:00+09:00[Asia/Tokyo]
 * launch.plus(hours(3)).toString("%a %-d %b, %R"); // => "Sun 18 May, 00:30"
 */
export class Time extends Struct {
  static readonly crystalName: string = "Time";
  /** @crystal Time::Span */
  static readonly Span: typeof Span = Span;
  /** @crystal Time::MonthSpan */
  static readonly MonthSpan: typeof MonthSpan = MonthSpan;
  /** @crystal Time::Instant */
  static readonly Instant: typeof Instant = Instant;
  /** @crystal Time::Location */
  static readonly Location: typeof Location = Location;
  /** @crystal Time::DayOfWeek */
  static readonly DayOfWeek: typeof DayOfWeek = DayOfWeek;
  /** @crystal Time::Format */
  static readonly Format: typeof Format = Format;
  /** @crystal Time::Error */
  static readonly Error: typeof TimeError = TimeError;

  /**
   * The start of 1970 in UTC.
   * @crystal Time::UNIX_EPOCH
   */
  static readonly UNIX_EPOCH: Time = new Time({
    seconds: UNIX_EPOCH_SECONDS,
    nanoseconds: 0,
    location: Location.UTC,
  });

  static {
    bindTimeClass(Time);
  }

  /** @internal Since the start of year 1 in UTC. */
  declare readonly epochSeconds: number;

  /**
   * The fraction of the second, in nanoseconds.
   * @crystal Time#nanosecond
   */
  declare readonly nanosecond: number;

  /**
   * Where the time is observed.
   * @crystal Time#location
   */
  declare readonly location: Location;

  /**
   * The seconds by which the wall clock is ahead of UTC.
   * @crystal Time#offset
   */
  declare readonly offset: number;

  /**
   * The time so long after the start of year 1 in UTC.
   * @crystal Time.new
   */
  constructor(options: EpochOptions & { readonly location: Location }) {
    super();
    const { nanoseconds, location } = options;
    const seconds = Number(integer(options.seconds));
    const { offset } = checkLocation(location).rules.zoneAt(seconds - UNIX_EPOCH_SECONDS);
    checkRange(seconds + offset);
    if (!isBetween(nanoseconds, 0, LAST_NANOSECOND)) {
      throw new ArgumentError("Invalid time: nanoseconds out of range");
    }
    this.epochSeconds = seconds;
    this.nanosecond = nanoseconds | 0;
    this.location = location;
    this.offset = offset;
  }

  /**
   * The time now, or the time at which a location's clocks show a date. Raises `ArgumentError` for
   * a date that does not exist. A reading that a change of offset skips or repeats gets the offset
   * of one side, the same as in Crystal.
   *
   * @crystal Time.local
   * @example
   * const location = Location.load("Europe/Lisbon");
   * Time.local(2031, 7, 4, 9, { location }); // => 2031-07-04 09:00:00+01:00[Europe/Lisbon]
   * Time.local(2031, 2, 29); // raises ArgumentError: Invalid time
   */
  static local(location?: Location | LocationOptions): Time;
  static local(date: DateOptions & LocationOptions): Time;
  static local(year: number, month: number, day: number, ...clock: ClockArguments): Time;
  static local(
    first?: number | Location | LocationOptions | DateOptions,
    month?: number,
    day?: number,
    ...rest: ClockArguments
  ): Time {
    if (first == null) return now(Location.local);
    if (typeof first !== "object") {
      const clock = clockOf(rest);
      return timeShowing(
        first,
        month as number,
        day as number,
        clock,
        clock.location ?? Location.local,
      );
    }
    if (first instanceof Location) return now(first);
    if ("year" in first) return Time.local(first.year, first.month, first.day, first);
    return now(
      isPlainObject(first)
        ? ((first as LocationOptions).location ?? Location.local)
        : checkLocation(first as Location),
    );
  }

  /**
   * Like `local`, in UTC. It also takes the seconds since the start of year 1.
   * @crystal Time.utc
   */
  static utc(options?: DateOptions | EpochOptions): Time;
  static utc(
    year: number,
    month: number,
    day: number,
    ...clock: ClockArguments<ClockOptions>
  ): Time;
  static utc(
    first?: number | DateOptions | EpochOptions,
    month?: number,
    day?: number,
    ...rest: ClockArguments<ClockOptions>
  ): Time {
    if (first == null) return now(Location.UTC);
    if (typeof first !== "object")
      return timeShowing(first, month as number, day as number, clockOf(rest), Location.UTC);
    if ("year" in first) return Time.utc(first.year, first.month, first.day, first);
    return timeAt(first.seconds, first.nanoseconds, Location.UTC);
  }

  /**
   * The UTC time so many whole seconds after the start of 1970.
   * @crystal Time.unix
   */
  static unix(seconds: number | bigint): Time {
    return timeAt(add(UNIX_EPOCH_SECONDS, integer(seconds)), 0, Location.UTC);
  }

  /**
   * The UTC time so many whole milliseconds after the start of 1970.
   * @crystal Time.unix_ms
   */
  static unixMs(milliseconds: number | bigint): Time {
    return sinceUnixEpoch(int64(integer(milliseconds)), 1e3, Location.UTC);
  }

  /**
   * The UTC time so many nanoseconds after the start of 1970.
   * @crystal Time.unix_ns
   */
  static unixNs(nanoseconds: number | bigint): Time {
    return sinceUnixEpoch(integer(nanoseconds), 1e9, Location.UTC);
  }

  /**
   * The time on a day of an ISO 8601 calendar week.
   *
   * @crystal Time.week_date
   * @example
   * Time.weekDate(2031, 1, "monday", { location: Location.UTC }); // => 2030-12-30 00:00:00Z
   */
  static weekDate(
    year: number,
    week: number,
    dayOfWeek: number | DayOfWeekLike,
    ...clock: ClockArguments
  ): Time {
    const time = clockOf(clock);
    const reading = weekDateReading(year, week, dayOfWeek, time);
    return weekDateTime(reading, time.nanosecond, time.location ?? Location.local);
  }

  /**
   * The time on a month's first to fourth such weekday, or for week 5 on its last.
   * @crystal Time.month_week_date
   */
  static monthWeekDate(
    year: number,
    month: number,
    week: number,
    dayOfWeek: number | DayOfWeekLike,
    ...clock: ClockArguments
  ): Time {
    const time = clockOf(clock);
    const reading = monthWeekDateReading(year, month, week, dayOfWeek, time);
    return weekDateTime(reading, time.nanosecond, time.location ?? Location.local);
  }

  /**
   * The instant of a `Date`, in UTC unless a location is given.
   *
   * @example
   * Time.fromDate(new Date(1500)); // => 1970-01-01 00:00:01.500000000Z
   */
  static fromDate(date: Date, location: Location = Location.UTC): Time {
    return sinceUnixEpoch(millisecondsOfDate(date), 1e3, location);
  }

  /** The instant of a luxon `DateTime`, in its zone. */
  static fromDateTime(dateTime: DateTime): Time {
    const location = locationOfDateTime(dateTime);
    return sinceUnixEpoch(Math.floor(dateTime.toMillis()), 1e3, location);
  }

  /**
   * Reads `text` by a pattern of `Format`'s directives. `location` applies unless the text names a
   * zone. Raises `Format.Error` where the text does not fit, and ignores what follows the pattern.
   *
   * @crystal Time.parse
   * @example
   * Time.parse("17/5/31 9pm", "%d/%m/%y %I%p", Location.UTC); // => 2031-05-17 21:00:00Z
   */
  static parse(
    text: string,
    pattern: string,
    location: Location | { readonly location: Location },
  ): Time {
    return parseWith(stepsOf(pattern), text, locationIn(location));
  }

  /**
   * Like `parse`, and raises `Format.Error` unless the text names a zone.
   * @crystal Time.parse!
   */
  static parseOrThrow(text: string, pattern: string): Time {
    return parseWith(stepsOf(pattern), text, null);
  }

  /**
   * Like `parse`, in UTC unless the text names a zone.
   * @crystal Time.parse_utc
   */
  static parseUtc(text: string, pattern: string): Time {
    return Time.parse(text, pattern, Location.UTC);
  }

  /**
   * Like `parse`, in the local zone unless the text names another.
   * @crystal Time.parse_local
   */
  static parseLocal(text: string, pattern: string): Time {
    return Time.parse(text, pattern, Location.local);
  }

  /**
   * Reads an RFC 3339 timestamp, and keeps its offset.
   *
   * @crystal Time.parse_rfc3339
   * @example
   * Time.parseRfc3339("2031-05-17T21:30:00.5-03:00"); // => 2031-05-17 21:30:00.500000000-03:00
   */
  static parseRfc3339(text: string): Time {
    return Format.RFC_3339.parse(text);
  }

  /**
   * Reads an ISO 8601 calendar, week or ordinal date, with a time and an offset.
   * @crystal Time.parse_iso8601
   */
  static parseIso8601(text: string): Time {
    return Format.ISO_8601_DATE_TIME.parse(text);
  }

  /**
   * Reads a date as e-mail headers write it.
   * @crystal Time.parse_rfc2822
   */
  static parseRfc2822(text: string): Time {
    return Format.RFC_2822.parse(text);
  }

  /**
   * From 28 to 31.
   * @crystal Time.days_in_month
   */
  static daysInMonth(year: number, month: number): number {
    return daysInMonth(year, month);
  }

  /**
   * 365 or 366.
   * @crystal Time.days_in_year
   */
  static daysInYear(year: number): number {
    return daysInYear(year);
  }

  /**
   * Whether a year has a 29 February.
   * @crystal Time.leap_year?
   */
  static isLeapYear(year: number): boolean {
    return isLeapYear(year);
  }

  /**
   * Reads the monotonic clock.
   * @crystal Time.instant
   */
  static instant(): Instant {
    return Instant.now();
  }

  /**
   * Reads the monotonic clock, as the span since some fixed moment.
   * @deprecated As in Crystal. Use `Time.instant`.
   * @crystal Time.monotonic
   */
  static monotonic(): Span {
    return new Span(monotonicReading());
  }

  /**
   * How long a block takes. If it gives a promise, so does this, and the wait is counted.
   *
   * @crystal Time.measure
   * @example
   * const taken = await Time.measure(async () => {});
   * taken.isNegative(); // => false
   */
  static measure(block: () => PromiseLike<unknown>): Promise<Span>;
  static measure(block: () => unknown): Span;
  static measure(block: () => unknown): Span | Promise<Span> {
    const start = Instant.now();
    const result = block();
    if (!hasMethod(result, "then")) return start.elapsed();
    return Promise.resolve<unknown>(result).then(() => start.elapsed());
  }

  /** @internal What the wall clock shows, in seconds since the start of year 1. */
  get reading(): number {
    return this.epochSeconds + this.offset;
  }

  /**
   * The year, month and day.
   * @crystal Time#date
   */
  get date(): readonly [year: number, month: number, day: number] {
    const { year, month, day } = dateShown(this);
    return tuple(year, month, day);
  }

  /**
   * From 1 to 9999.
   * @crystal Time#year
   */
  get year(): number {
    return dateShown(this).year;
  }

  /**
   * From 1 to 12.
   * @crystal Time#month
   */
  get month(): number {
    return dateShown(this).month;
  }

  /**
   * The day of the month, from 1.
   * @crystal Time#day
   */
  get day(): number {
    return dateShown(this).day;
  }

  /**
   * From 0 to 23.
   * @crystal Time#hour
   */
  get hour(): number {
    return (secondOfDay(this.reading) / SECONDS_PER_HOUR) | 0;
  }

  /**
   * From 0 to 59.
   * @crystal Time#minute
   */
  get minute(): number {
    return ((secondOfDay(this.reading) / SECONDS_PER_MINUTE) | 0) % 60;
  }

  /**
   * From 0 to 59.
   * @crystal Time#second
   */
  get second(): number {
    return secondOfDay(this.reading) % SECONDS_PER_MINUTE;
  }

  /**
   * The fraction of the second, in whole milliseconds.
   * @crystal Time#millisecond
   */
  get millisecond(): number {
    return (this.nanosecond / 1e6) | 0;
  }

  /**
   * The day of the week.
   * @crystal Time#day_of_week
   */
  get dayOfWeek(): DayOfWeek {
    return WEEK[weekdayOf(daysIn(this.reading)) - 1] as DayOfWeek;
  }

  /**
   * From 1 to 366.
   * @crystal Time#day_of_year
   */
  get dayOfYear(): number {
    return dayOfYear(daysIn(this.reading));
  }

  /**
   * The ISO 8601 week, and the year it belongs to, which may be a neighbour of `year`.
   * @crystal Time#calendar_week
   */
  get calendarWeek(): readonly [year: number, week: number] {
    return tuple(...calendarWeek(daysIn(this.reading)));
  }

  /**
   * The wall clock's time as a span since midnight.
   * @crystal Time#time_of_day
   */
  get timeOfDay(): Span {
    return new Span({ seconds: secondOfDay(this.reading), nanoseconds: this.nanosecond });
  }

  /**
   * The offset in force, with its abbreviation and whether it is daylight-saving time.
   * @crystal Time#zone
   */
  get zone(): Zone {
    return this.location.lookup(this);
  }

  /**
   * Whether the location is UTC.
   * @crystal Time#utc?
   */
  isUtc(): boolean {
    return this.location.isUtc();
  }

  /**
   * Whether the location is `Location.local`.
   * @crystal Time#local?
   */
  isLocal(): boolean {
    return this.location.isLocal();
  }

  /**
   * Whether it falls on a Monday.
   * @crystal Time#monday?
   */
  isMonday(): boolean {
    return this.dayOfWeek.isMonday();
  }

  /**
   * Whether it falls on a Tuesday.
   * @crystal Time#tuesday?
   */
  isTuesday(): boolean {
    return this.dayOfWeek.isTuesday();
  }

  /**
   * Whether it falls on a Wednesday.
   * @crystal Time#wednesday?
   */
  isWednesday(): boolean {
    return this.dayOfWeek.isWednesday();
  }

  /**
   * Whether it falls on a Thursday.
   * @crystal Time#thursday?
   */
  isThursday(): boolean {
    return this.dayOfWeek.isThursday();
  }

  /**
   * Whether it falls on a Friday.
   * @crystal Time#friday?
   */
  isFriday(): boolean {
    return this.dayOfWeek.isFriday();
  }

  /**
   * Whether it falls on a Saturday.
   * @crystal Time#saturday?
   */
  isSaturday(): boolean {
    return this.dayOfWeek.isSaturday();
  }

  /**
   * Whether it falls on a Sunday.
   * @crystal Time#sunday?
   */
  isSunday(): boolean {
    return this.dayOfWeek.isSunday();
  }

  /**
   * The time a span later, or so many months later on the calendar.
   * @crystal Time#+
   */
  plus(span: Span | MonthSpan): Time {
    if (span instanceof Span) return this.shift(span.toI(), span.nanoseconds);
    return this.shift({ months: monthsIn(span) });
  }

  /**
   * The span since another time, or the time a span or so many months earlier.
   * @crystal Time#-
   */
  minus(other: Time): Span;
  minus(span: Span | MonthSpan): Time;
  minus(other: Time | Span | MonthSpan): Time | Span {
    if (other instanceof Span) return this.shift(subtract(0, other.toI()), -other.nanoseconds);
    if (!(other instanceof Time)) return this.shift({ months: -monthsIn(other) });
    const seconds = this.epochSeconds - other.epochSeconds;
    return new Span({ seconds, nanoseconds: this.nanosecond - other.nanosecond });
  }

  /**
   * Moves the instant by seconds and nanoseconds, or the wall clock by named units. The two differ
   * across a change of offset. A day that the new month lacks becomes its last.
   *
   * @crystal Time#shift
   * @example
   * const eve = Time.local(2024, 3, 30, 12, { location: Location.load("Europe/Rome") });
   * eve.shift({ days: 1 }).hour; // => 12
   * eve.plus(days(1)).hour; // => 13
   */
  shift(seconds: number | bigint, nanoseconds: number | bigint): Time;
  shift(by: ShiftOptions): Time;
  shift(by: number | bigint | ShiftOptions, nanoseconds: number | bigint = 0): Time {
    if (typeof by !== "object") return later(this, integer(by), integer(nanoseconds));
    if (by === null || by instanceof Struct) wrongType("the units to shift by", by);
    const shifted = timeAt(shiftedReading(this.reading, by), this.nanosecond, Location.UTC);
    return later(shifted, 0, integer(by.nanoseconds ?? 0)).toLocalIn(this.location);
  }

  /**
   * -1, 0 or 1 as this is before, at or after `other`.
   * @crystal Time#<=>
   */
  compare(other: Time): number {
    checkTime(other);
    return Math.sign(this.epochSeconds - other.epochSeconds || this.nanosecond - other.nanosecond);
  }

  /**
   * Whether `other` is the same instant, in whatever location.
   * @crystal Time#==
   */
  override equals(other: unknown): boolean {
    return other instanceof Time && this.compare(other) === 0;
  }

  /**
   * This very time, since it cannot change.
   * @crystal Time#clone
   */
  clone(): Time {
    return this;
  }

  /**
   * The same instant, seen from another location.
   * @crystal Time#in
   */
  in(location: Location): Time {
    return location === this.location ? this : timeAt(this.epochSeconds, this.nanosecond, location);
  }

  /**
   * The same instant in UTC.
   * @crystal Time#to_utc
   */
  toUtc(): Time {
    return this.in(Location.UTC);
  }

  /**
   * The same instant in `Location.local`.
   * @crystal Time#to_local
   */
  toLocal(): Time {
    return this.in(Location.local);
  }

  /**
   * The instant at which another location's clocks show the same date and time.
   * @crystal Time#to_local_in
   */
  toLocalIn(location: Location): Time {
    return timeAt(instantShowing(this.reading, location), this.nanosecond, location);
  }

  /**
   * The midnight that starts the year.
   * @crystal Time#at_beginning_of_year
   */
  atBeginningOfYear(): Time {
    return startOfMonths(this, 12);
  }

  /**
   * The midnight that starts the half-year.
   * @crystal Time#at_beginning_of_semester
   */
  atBeginningOfSemester(): Time {
    return startOfMonths(this, 6);
  }

  /**
   * The midnight that starts the quarter.
   * @crystal Time#at_beginning_of_quarter
   */
  atBeginningOfQuarter(): Time {
    return startOfMonths(this, 3);
  }

  /**
   * The midnight that starts the month.
   * @crystal Time#at_beginning_of_month
   */
  atBeginningOfMonth(): Time {
    return startOfMonths(this, 1);
  }

  /**
   * The midnight that starts the week, on Monday unless another day is given.
   * @crystal Time#at_beginning_of_week
   */
  atBeginningOfWeek(
    startDay?: DayOfWeekLike | { readonly startDay?: DayOfWeekLike | undefined },
  ): Time {
    const day = (isPlainObject(startDay) ? startDay.startDay : startDay) as
      | DayOfWeekLike
      | undefined;
    const daysGone = (this.dayOfWeek.value - DayOfWeek.from(day ?? "monday").value + 7) % 7;
    return this.shift({ days: -daysGone }).atBeginningOfDay();
  }

  /**
   * The midnight that starts the day.
   * @crystal Time#at_beginning_of_day
   */
  atBeginningOfDay(): Time {
    return sameDayAt(this, MIDNIGHT);
  }

  /**
   * The start of the hour.
   * @crystal Time#at_beginning_of_hour
   */
  atBeginningOfHour(): Time {
    return sameDayAt(this, { ...MIDNIGHT, hour: this.hour });
  }

  /**
   * The start of the minute.
   * @crystal Time#at_beginning_of_minute
   */
  atBeginningOfMinute(): Time {
    return timeAt(this.epochSeconds - this.second, 0, this.location);
  }

  /**
   * The start of the second.
   * @crystal Time#at_beginning_of_second
   */
  atBeginningOfSecond(): Time {
    return timeAt(this.epochSeconds, 0, this.location);
  }

  /**
   * Noon on the same day.
   * @crystal Time#at_midday
   */
  atMidday(): Time {
    return sameDayAt(this, MIDDAY);
  }

  /**
   * The last nanosecond of the year.
   * @crystal Time#at_end_of_year
   */
  atEndOfYear(): Time {
    return endOfMonths(this, 12);
  }

  /**
   * The last nanosecond of the half-year.
   * @crystal Time#at_end_of_semester
   */
  atEndOfSemester(): Time {
    return endOfMonths(this, 6);
  }

  /**
   * The last nanosecond of the quarter.
   * @crystal Time#at_end_of_quarter
   */
  atEndOfQuarter(): Time {
    return endOfMonths(this, 3);
  }

  /**
   * The last nanosecond of the month.
   * @crystal Time#at_end_of_month
   */
  atEndOfMonth(): Time {
    return endOfMonths(this, 1);
  }

  /**
   * The last nanosecond of the week's Sunday.
   * @crystal Time#at_end_of_week
   */
  atEndOfWeek(): Time {
    return this.shift({ days: 7 - this.dayOfWeek.value }).atEndOfDay();
  }

  /**
   * The last nanosecond of the day.
   * @crystal Time#at_end_of_day
   */
  atEndOfDay(): Time {
    return sameDayAt(this, END_OF_DAY);
  }

  /**
   * The last nanosecond of the hour.
   * @crystal Time#at_end_of_hour
   */
  atEndOfHour(): Time {
    return sameDayAt(this, { ...END_OF_DAY, hour: this.hour });
  }

  /**
   * The last nanosecond of the minute.
   * @crystal Time#at_end_of_minute
   */
  atEndOfMinute(): Time {
    return timeAt(this.epochSeconds - this.second + 59, LAST_NANOSECOND, this.location);
  }

  /**
   * The last nanosecond of the second.
   * @crystal Time#at_end_of_second
   */
  atEndOfSecond(): Time {
    return timeAt(this.epochSeconds, LAST_NANOSECOND, this.location);
  }

  /**
   * The whole seconds since the start of 1970 in UTC.
   * @crystal Time#to_unix
   */
  toUnix(): number {
    return this.epochSeconds - UNIX_EPOCH_SECONDS;
  }

  /**
   * Like `toUnix`, in whole milliseconds.
   * @crystal Time#to_unix_ms
   */
  toUnixMs(): number {
    return this.toUnix() * 1000 + this.millisecond;
  }

  /**
   * Like `toUnix`, in nanoseconds.
   * @crystal Time#to_unix_ns
   */
  toUnixNs(): bigint {
    return BigInt(this.toUnix()) * 1_000_000_000n + BigInt(this.nanosecond);
  }

  /**
   * Like `toUnix`, with the fraction.
   * @crystal Time#to_unix_f
   */
  toUnixF(): number {
    return this.toUnix() + this.nanosecond / NANOSECONDS_PER_SECOND;
  }

  /** The instant as a `Date`, rounded down to the millisecond. */
  toDate(): Date {
    return new Date(this.toUnixMs());
  }

  /**
   * The instant as a luxon `DateTime`, rounded down to the millisecond. It keeps an IANA zone, and
   * for any other location the offset.
   */
  toDateTime(): DateTime<true> {
    return dateTimeOf(this);
  }

  /**
   * The date, time and offset, or what a pattern of `Format`'s directives asks for.
   *
   * @crystal Time#to_s
   * @example
   * Time.unix(0).toString(); // => "1970-01-01 00:00:00 UTC"
   * Time.unix(0).toString("%B %-d, %Y"); // => "January 1, 1970"
   */
  override toString(pattern?: string): string;
  override toString(io: IO, pattern?: string): void;
  override toString(first?: IO | string, second?: string): string | undefined {
    const io = isIO(first) ? first : undefined;
    const pattern = io === undefined ? (first as string | undefined) : second;
    if (pattern != null) return writeOrReturn(printWith(stepsOf(pattern), this), io);
    const zone = this.isUtc() ? "UTC" : offsetText(this.offset, ":", "auto");
    return writeOrReturn(`${printDateAndTime(this.reading, " ")} ${zone}`, io);
  }

  /**
   * The date, time, any nanoseconds and the offset, then the location unless it is a fixed one.
   * @crystal Time#inspect
   */
  override inspect(): string;
  override inspect(io: IO): void;
  /** @deprecated As in Crystal. Use `toString` with a pattern to leave out the nanoseconds. */
  override inspect(io: IO, withNanoseconds: boolean | { readonly withNanoseconds: boolean }): void;
  override inspect(
    io?: IO,
    given: boolean | { readonly withNanoseconds: boolean } = true,
  ): string | undefined {
    const withNanoseconds = typeof given === "object" ? given.withNanoseconds : given;
    const text = printRfc3339(this, withNanoseconds && this.nanosecond !== 0 ? 9 : 0, " ");
    return writeOrReturn(this.location.isFixed() ? text : `${text}[${this.location.name}]`, io);
  }

  /**
   * The instant as an RFC 3339 timestamp in UTC. `Format.RFC_3339` keeps the offset.
   *
   * @crystal Time#to_rfc3339
   * @example
   * Time.unixMs(1250).toRfc3339({ fractionDigits: 3 }); // => "1970-01-01T00:00:01.250Z"
   */
  toRfc3339(options?: FractionOptions): string;
  toRfc3339(io: IO, options?: FractionOptions): void;
  toRfc3339(first?: IO | FractionOptions, second?: FractionOptions): string | undefined {
    const io = isIO(first) ? first : undefined;
    const options = io === undefined ? (first as FractionOptions | undefined) : second;
    return writeOrReturn(printRfc3339(this.toUtc(), options?.fractionDigits ?? 0, "T"), io);
  }

  /**
   * The instant in UTC, as e-mail headers write it.
   * @crystal Time#to_rfc2822
   */
  toRfc2822(): string;
  toRfc2822(io: IO): void;
  toRfc2822(io?: IO): string | undefined {
    return writeOrReturn(Format.RFC_2822.format(this.toUtc()), io);
  }

  /**
   * RFC 3339 in whole seconds, with the time's own offset.
   * @crystal Time#to_json
   */
  toJSON(): string {
    return printRfc3339(this, 0, "T");
  }

  /** Makes `<` and `>=` exact, by giving them nanoseconds. Anything else gets the text. */
  [Symbol.toPrimitive](hint: string): bigint | string {
    return hint === "number" ? this.toUnixNs() : this.toString();
  }
}

function monthsIn(span: MonthSpan): number {
  return span instanceof MonthSpan ? int32(span.value) : wrongType("a span", span);
}

export declare namespace Time {
  type Span = InstanceType<typeof Time.Span>;
  type MonthSpan = InstanceType<typeof Time.MonthSpan>;
  type Instant = typeof Time.Instant.prototype;
  type Location = typeof Time.Location.prototype;
  type DayOfWeek = typeof Time.DayOfWeek.prototype;
  type Format = InstanceType<typeof Time.Format>;
  type Error = TimeError;
  namespace Location {
    type Zone = InstanceType<typeof Time.Location.Zone>;
    type InvalidLocationNameError = InstanceType<typeof Time.Location.InvalidLocationNameError>;
    type InvalidTimezoneOffsetError = InstanceType<typeof Time.Location.InvalidTimezoneOffsetError>;
  }
  namespace Format {
    type Error = InstanceType<typeof Time.Format.Error>;
  }
}
