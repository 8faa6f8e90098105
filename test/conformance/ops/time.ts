import { type Float, float, inspect } from "@crystal-ts/core";
import {
  days,
  Format,
  hours,
  Location,
  microseconds,
  milliseconds,
  minutes,
  months,
  nanoseconds,
  Span,
  seconds,
  Time,
  weeks,
  years,
} from "@crystal-ts/time";
import { attempt } from "../replay.js";
import { type Tagged, value } from "../values.js";

/** A name, a fixed offset, or a POSIX TZ string in an array. */
type Place = string | number | [string];
type Moment = [place: Place, unixSeconds: number, nanoseconds: number];
type Four = [number, number, number, number];
type Standard = "RFC_3339" | "RFC_2822" | "HTTP_DATE" | `ISO_8601_${"DATE" | "TIME" | "DATE_TIME"}`;

function span(parts: Tagged[]): Span {
  const [days, hours, minutes, seconds, nanoseconds] = parts.map(value) as (number | bigint)[];
  return new Span({ days, hours, minutes, seconds, nanoseconds });
}

function place(json: Place): Location {
  if (typeof json === "string") return Location.load(json);
  return typeof json === "number" ? Location.fixed(json) : Location.posixTz("Local", json[0]);
}

function moment([where, unix, nanoseconds]: Moment): Time {
  return new Time({ seconds: unix + 62_135_596_800, nanoseconds, location: place(where) });
}

const amount = (json: Tagged) => value(json) as number | bigint | Float;
const inspected = (run: () => unknown) => attempt(() => inspect(run()));

/** Reads each property, or calls each method. */
function eachInspected<T>(subject: T, names: readonly (keyof T)[]): unknown[] {
  return names.map((name) => {
    const member = subject[name];
    return inspected(() => (typeof member === "function" ? member.call(subject) : member));
  });
}

export const ops = {
  span(first: Tagged[], second: Tagged[], factor: number) {
    const [a, b] = [span(first), span(second)];
    return {
      to_s: a.toString(),
      inspect: a.inspect(),
      parts: [a.days, a.hours, a.minutes, a.seconds, a.nanoseconds],
      total_seconds: a.totalSeconds,
      plus: a.plus(b).inspect(),
      minus: a.minus(b).inspect(),
      times: a.times(factor).inspect(),
      compare: a.compare(b),
    };
  },
  "span.members"(parts: Tagged[]) {
    const a = span(parts);
    const coarse = [a.toF(), a.totalWeeks, a.totalDays, a.totalHours, a.totalMinutes];
    const fine = [a.totalMilliseconds, a.totalMicroseconds, a.totalNanoseconds];
    return [
      a.inspect(),
      ...eachInspected(a, ["days", "hours", "minutes", "seconds", "milliseconds", "microseconds"]),
      ...eachInspected(a, ["nanoseconds", "toI", "sign", "abs"]),
      ...eachInspected(a, ["isZero", "isPositive", "isNegative"]),
      ...[...coarse, ...fine].map((total) => inspect(float(total))),
    ];
  },
  "span.math"(first: Tagged[], second: Tagged[], by: Tagged) {
    const [a, b] = [span(first), span(second)];
    return [
      inspected(() => a.plus(b)),
      inspected(() => a.minus(b)),
      inspected(() => a.negate()),
      inspected(() => a.times(amount(by))),
      inspected(() => a.dividedBy(amount(by))),
      inspect(float(a.dividedBy(b))),
      a.compare(b),
      a < b,
      a.equals(b),
    ];
  },
  "span.units": (count: Tagged) =>
    [nanoseconds, microseconds, milliseconds, seconds, minutes, hours, days, weeks].map((unit) =>
      inspected(() => unit(amount(count))),
    ),
  "time.local"(
    zone: string,
    [year, month, day, hour, minute, second, nanosecond]: [...Four, number, number, number],
    pattern: string,
    [years, months, days, hours]: Four,
  ) {
    const location = Location.load(zone);
    const time = Time.local(year, month, day, hour, minute, second, { nanosecond, location });
    return {
      to_unix: time.toUnix(),
      offset: time.offset,
      to_s: time.toString(),
      inspect: time.inspect(),
      format: time.toString(pattern),
      to_rfc3339: time.toRfc3339(),
      day_of_year: time.dayOfYear,
      calendar_week: time.calendarWeek,
      shift: time.shift({ years, months, days, hours }).toString(),
      at_beginning_of_week: time.atBeginningOfWeek().toString(),
      at_end_of_month: time.atEndOfMonth().toString(),
    };
  },
  "time.members"(when: Moment) {
    const time = moment(when);
    return [
      ...eachInspected(time, ["clone", "toString", "date", "hour", "minute", "second"]),
      ...eachInspected(time, ["millisecond", "dayOfWeek", "dayOfYear", "calendarWeek"]),
      ...eachInspected(time, ["timeOfDay", "zone", "isUtc", "toUtc", "toUnixMs", "toUnixNs"]),
      inspect(float(time.toUnixF())),
      ...eachInspected(time, ["toRfc3339", "toRfc2822"]),
      inspect(JSON.stringify(time)),
    ];
  },
  "time.bounds"(when: Moment) {
    const long = ["Year", "Semester", "Quarter", "Month", "Week"] as const;
    const periods = [...long, "Day", "Hour", "Minute", "Second"] as const;
    return eachInspected(moment(when), [
      ...periods.map((period) => `atBeginningOf${period}` as const),
      "atMidday",
      ...periods.map((period) => `atEndOf${period}` as const),
    ]);
  },
  "time.zone"(when: Moment) {
    const time = moment(when);
    return [time.zone.inspect(), inspected(() => time.toUtc().toLocalIn(time.location))];
  },
  "time.shift"(when: Moment, units: [...Four, ...Four], parts: Tagged[]) {
    const [time, by] = [moment(when), span(parts)];
    const [yearCount, monthCount, weeks, days, hours, minutes, seconds, nanoseconds] = units;
    const rest = { weeks, days, hours, minutes, seconds, nanoseconds };
    return [
      () => time.shift({ years: yearCount, months: monthCount, ...rest }),
      () => time.shift(seconds, nanoseconds),
      () => time.plus(by),
      () => time.minus(by),
      () => time.plus(months(monthCount)),
      () => time.minus(years(yearCount)),
      () => time.minus(Time.UNIX_EPOCH),
    ].map(inspected);
  },
  "time.unix": (count: Tagged) =>
    [Time.unix, Time.unixMs, Time.unixNs].map((make) =>
      inspected(() => make(value(count) as number | bigint)),
    ),
  "time.week_date": (where: Place, [year, month, week, day, hour]: [...Four, number]) => [
    inspected(() => Time.weekDate(year, week, day, hour, { location: place(where) })),
    inspected(() => Time.monthWeekDate(year, month, week, day, hour, { location: place(where) })),
  ],
  "time.format": (when: Moment, pattern: Tagged) => moment(when).toString(value(pattern) as string),
  "time.format_standard": (name: Standard, when: Moment) => Format[name].format(moment(when)),
  "time.parse": (text: string, pattern: string) =>
    Time.parse(text, pattern, Location.UTC).inspect(),
  "time.parse_in": (text: Tagged, pattern: string, where: Place | null) =>
    new Format(pattern, where === null ? null : place(where))
      .parse(value(text) as string)
      .inspect(),
  "time.parse_standard": (name: Standard, text: string) => Format[name].parse(text).inspect(),
  location(where: Place) {
    const location = place(where);
    return [location.inspect(), location.isFixed(), location.isUtc(), location.lookup(0).inspect()];
  },
};
