import { ArgumentError, buildString, compare, inspect, range } from "@crystal-ts/core";
import {
  DayOfWeek,
  days,
  hours,
  Location,
  months,
  nanoseconds,
  Time,
  years,
} from "@crystal-ts/time";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const newYork = Location.load("America/New_York");
const sample = Time.local(2021, 8, 19, 14, 5, 9, { nanosecond: 123_456_789, location: newYork });

describe("making a time", () => {
  test("the time of day may stop at any position, or be named", () => {
    const location = Location.UTC;
    expect(
      [
        Time.local(2020, 5, 6, { location }),
        Time.local(2020, 5, 6, 7, { location }),
        Time.local(2020, 5, 6, 7, 8, { location, second: 9 }),
        Time.local({ year: 2020, month: 5, day: 6, minute: 8, location }),
        Time.utc({ year: 2020, month: 5, day: 6, hour: 24 }),
      ].map((time) => time.toString("%d %T")),
    ).toEqual(["06 00:00:00", "06 07:00:00", "06 07:08:09", "06 00:08:00", "07 00:00:00"]);
  });

  test("counts reach both ends of the range, and no further", () => {
    expect(Time.utc({ seconds: 0, nanoseconds: 1 }).inspect()).toBe(
      "0001-01-01 00:00:00.000000001Z",
    );
    const last = new Time({
      seconds: 315_537_897_599n,
      nanoseconds: 999_999_999,
      location: Location.UTC,
    });
    expect(last.inspect()).toBe("9999-12-31 23:59:59.999999999Z");
    expect(Time.unixNs(last.toUnixNs())).toEqual(last);
    expect(() => last.plus(nanoseconds(1))).toThrow("Invalid time: seconds out of range");
    expect(() => last.in(Location.fixed(1))).toThrow("Invalid time: seconds out of range");
    expect(() => Time.utc({ seconds: 0, nanoseconds: 1e9 })).toThrow("nanoseconds out of range");
  });

  test("counts before 1970 round down", () => {
    expect(Time.unix(0)).toEqual(Time.UNIX_EPOCH);
    expect(Time.unixMs(-1).inspect()).toBe("1969-12-31 23:59:59.999000000Z");
    const time = Time.unixNs(-500_000_000);
    expect([time.toUnix(), time.toUnixMs(), time.toUnixF()]).toEqual([-1, -500, -0.5]);
  });

  test.each([
    [0, 1, 1],
    [10_000, 1, 1],
    [2023, 2, 29],
    [2023, 13, 1],
    [2023, 1, 1.5],
    [2023, 1, 1, 24, 1],
    [2023, 1, 1, 0, 0, 60],
    [2023, 1, Number.NaN],
    [2023],
  ])("%d %d %d is refused", (...parts) => {
    expect(() => Time.utc(...parts)).toThrow(new ArgumentError("Invalid time"));
  });

  test("week dates take a number, a member or a symbol", () => {
    const options = { location: Location.UTC };
    for (const day of [7, DayOfWeek.Sunday, "sunday"]) {
      expect(Time.weekDate(2020, 53, day, options).date).toEqual([2021, 1, 3]);
      expect(Time.monthWeekDate(2021, 2, 5, day, 9, options)).toEqual(Time.utc(2021, 2, 28, 9));
    }
    expect(() => Time.monthWeekDate(2021, 2, 6, 1)).toThrow("Invalid week of month");
  });

  test.each([
    [() => Time.unix(1.5), "Expected an integer, not 1.5"],
    [() => sample.in("Europe/Paris"), 'Expected a Time::Location, not "Europe/Paris"'],
    [() => sample.plus(5), "Expected a span, not 5"],
    [() => sample.compare(null), "Expected a Time, not nil"],
    [() => sample.shift(hours(1)), "Expected the units to shift by, not 01:00:00"],
    [
      () => Time.local(2020, 1, 1, Location.UTC),
      "Expected { location }, not #<Time::Location UTC>",
    ],
    [() => Time.parseUtc(null, "%F"), "Expected a string, not nil"],
    [() => Time.parseUtc("", 5), "Expected a pattern, not 5"],
  ])("an argument of the wrong type is named (%#)", (call, message) => {
    expect(call).toThrow(new ArgumentError(message));
  });
});

describe("the calendar", () => {
  test("a time's parts", () => {
    expect(sample).toMatchObject({
      year: 2021,
      month: 8,
      day: 19,
      hour: 14,
      minute: 5,
      second: 9,
      millisecond: 123,
      nanosecond: 123_456_789,
      dayOfYear: 231,
      offset: -14_400,
    });
    expect(sample.location).toBe(newYork);
    expect(inspect([sample.date, sample.calendarWeek, sample.timeOfDay, sample.dayOfWeek])).toBe(
      "[{2021, 8, 19}, {2021, 33}, 14:05:09.123456789, Time::DayOfWeek::Thursday]",
    );
  });

  test("dates agree with Date's over the whole range", () => {
    const agrees = (milliseconds) => {
      const [time, date] = [Time.unixMs(milliseconds), new Date(milliseconds)];
      expect(time.toRfc3339({ fractionDigits: 3 })).toBe(date.toISOString());
      expect(time.dayOfWeek).toBe(DayOfWeek.fromValue(date.getUTCDay()));
      expect(Time.utc(...time.date).plus(time.timeOfDay)).toEqual(time);
    };
    const instants = fc.integer({ min: -62_135_596_800_000, max: 253_402_300_799_999 });
    fc.assert(fc.property(instants, agrees), { seed: 1, numRuns: 1000 });
  });

  test("the lengths of months and years", () => {
    const lengths = range(1, 12)
      .toA()
      .map((month) => Time.daysInMonth(2024, month));
    expect(lengths).toEqual([31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]);
    expect([1900, 2000, 2023].map(Time.isLeapYear)).toEqual([false, true, false]);
    expect([1900, 2000].map(Time.daysInYear)).toEqual([365, 366]);
    expect(() => Time.daysInMonth(2024, 0)).toThrow("Invalid month");
    expect(() => Time.isLeapYear(0)).toThrow("Invalid year");
  });

  test.each(DayOfWeek.names())("only a %s says that it is one", (name) => {
    const week = range(1, 7)
      .toA()
      .map((day) => Time.utc(2024, 1, day));
    const expected = [DayOfWeek[name].value];
    expect(week.filter((time) => time[`is${name}`]()).map(({ day }) => day)).toEqual(expected);
    expect(
      DayOfWeek.values()
        .filter((day) => day[`is${name}`]())
        .map(Number),
    ).toEqual(expected);
  });

  test.each([
    ["Year", "01-01 00:00:00", "12-31 23:59:59"],
    ["Semester", "07-01 00:00:00", "12-31 23:59:59"],
    ["Quarter", "07-01 00:00:00", "09-30 23:59:59"],
    ["Month", "08-01 00:00:00", "08-31 23:59:59"],
    ["Week", "08-16 00:00:00", "08-22 23:59:59"],
    ["Day", "08-19 00:00:00", "08-19 23:59:59"],
    ["Hour", "08-19 14:00:00", "08-19 14:59:59"],
    ["Minute", "08-19 14:05:00", "08-19 14:05:59"],
    ["Second", "08-19 14:05:09", "08-19 14:05:09"],
  ])("the bounds of the %s", (period, first, last) => {
    expect(sample[`atBeginningOf${period}`]().toString("%m-%d %T %N")).toBe(`${first} 000000000`);
    expect(sample[`atEndOf${period}`]().toString("%m-%d %T %N")).toBe(`${last} 999999999`);
  });

  test("midday, and a week that starts on another day", () => {
    expect(sample.atMidday().toString()).toBe("2021-08-19 12:00:00 -04:00");
    expect(sample.atBeginningOfWeek("friday").day).toBe(13);
  });
});

describe("arithmetic", () => {
  test("a span moves the instant, and a shift the wall clock", () => {
    const eve = Time.local(2021, 11, 6, 12, { location: newYork });
    expect([eve.plus(days(1)).hour, eve.shift({ days: 1 }).hour]).toEqual([11, 12]);
    expect(eve.shift({ days: 1 }).minus(eve)).toEqual(hours(25));
    expect(eve.shift(1, -1).minus(eve)).toEqual(nanoseconds(999_999_999));
    expect(eve.minus(hours(13)).toString("%d %R")).toBe("05 23:00");
  });

  test("months stop at the last day", () => {
    expect(Time.utc(2024, 2, 29).plus(years(1)).date).toEqual([2025, 2, 28]);
    expect(Time.utc(2024, 1, 31).minus(months(2)).date).toEqual([2023, 11, 30]);
  });

  test("times compare by instant, to the nanosecond", () => {
    const next = sample.plus(nanoseconds(1));
    expect([sample < next, sample >= next, sample <= sample.toUtc()]).toEqual([true, false, true]);
    expect([next, sample].sort(compare)).toEqual([sample, next]);
    expect([sample.equals(sample.toUtc()), sample.equals(next), sample.equals(0)]).toEqual([
      true,
      false,
      false,
    ]);
    expect(sample.clone()).toEqual(sample);
    expect(next).not.toEqual(sample);
  });
});

test("each text form, returned or written", () => {
  const forms = [
    ["toString", [], "2021-08-19 14:05:09 -04:00"],
    ["toString", ["%R"], "14:05"],
    ["inspect", [], "2021-08-19 14:05:09.123456789-04:00[America/New_York]"],
    ["toRfc3339", [{ fractionDigits: 6 }], "2021-08-19T18:05:09.123456Z"],
    ["toRfc2822", [], "Thu, 19 Aug 2021 18:05:09 +0000"],
  ];
  for (const [method, args, text] of forms) {
    expect(sample[method](...args)).toBe(text);
    expect(buildString((io) => sample[method](io, ...args))).toBe(text);
  }
  expect(buildString((io) => sample.toUtc().inspect(io, false))).toBe("2021-08-19 18:05:09Z");
  expect(`${sample}`).toBe(sample.toString());
  expect(JSON.stringify([sample, newYork])).toBe(
    '["2021-08-19T14:05:09-04:00","America/New_York"]',
  );
  expect(() => sample.toRfc3339({ fractionDigits: 2 })).toThrow("Invalid fraction digits: 2");
});
