import { ArgumentError, DivisionByZeroError, float, OverflowError } from "@crystal-ts/core";
import * as time from "@crystal-ts/time";
import fc from "fast-check";
import { expect, test } from "vitest";

const { days, hours, MonthSpan, milliseconds, minutes, nanoseconds, Span, seconds, years } = time;
const units = { ...time };

test.each([
  ["nanosecond", "00:00:00.000000003", "00:00:00.000000002"],
  ["microsecond", "00:00:00.000003000", "00:00:00.000001500"],
  ["millisecond", "00:00:00.003000000", "00:00:00.001500000"],
  ["second", "00:00:03", "00:00:01.500000000"],
  ["minute", "00:03:00", "00:01:30"],
  ["hour", "03:00:00", "01:30:00"],
  ["day", "3.00:00:00", "1.12:00:00"],
  ["week", "21.00:00:00", "10.12:00:00"],
])("%ss, whole and not", (unit, three, oneAndAHalf) => {
  const make = units[`${unit}s`];
  expect([3, 3n, float(3)].map((count) => make(count).inspect())).toEqual([three, three, three]);
  expect(make(-1.5).toString()).toBe(`-${oneAndAHalf}`);
  expect(units[unit]).toBe(make);
});

test("parts of either sign are added up, and read back with the span's sign", () => {
  const span = new Span({ weeks: -1, days: 5, hours: -3, seconds: -245, nanoseconds: -1_500_001 });
  expect(span).toMatchObject({
    days: -2,
    hours: -3,
    minutes: -4,
    seconds: -5,
    milliseconds: -2,
    microseconds: -1501,
    nanoseconds: -1_500_001,
    sign: -1,
  });
  expect(span.toI()).toBe(-183_845);
  expect(new Span({ seconds: 1, nanoseconds: -1 })).toEqual(nanoseconds(999_999_999));
});

test("totals", () => {
  expect(hours(84)).toMatchObject({
    totalWeeks: 0.5,
    totalDays: 3.5,
    totalHours: 84,
    totalMinutes: 5040,
    totalSeconds: 302_400,
    totalMilliseconds: 3024e5,
    totalMicroseconds: 3024e8,
    totalNanoseconds: 3024e11,
  });
  expect(milliseconds(250).toF()).toBe(0.25);
});

test("zero has one form, with no negative zero in it", () => {
  const zeros = [
    Span.zero,
    Span.additiveIdentity,
    seconds(-0),
    Span.ZERO.negate(),
    days(-1).times(0),
  ];
  for (const zero of zeros) expect(zero).toEqual(Span.ZERO);
  expect(days(-1)).toMatchObject({ hours: 0, minutes: 0, seconds: 0, milliseconds: 0 });
  const signs = [-1, 0, 1]
    .map(nanoseconds)
    .map((s) => [s.isNegative(), s.isZero(), s.isPositive()]);
  expect(signs.map((flags) => flags.indexOf(true))).toEqual([0, 1, 2]);
});

test("arithmetic is exact over all 64 bits of seconds", () => {
  const counts = fc.oneof(
    fc.bigInt(-(10n ** 27n), 10n ** 27n),
    fc.bigInt(-(10n ** 10n), 10n ** 10n),
  );
  const spanOf = (count) => new Span({ nanoseconds: count });
  const isExact = (a, b) => {
    expect(spanOf(a).plus(spanOf(b))).toEqual(spanOf(a + b));
    expect(spanOf(a).minus(spanOf(b)).abs()).toEqual(spanOf(a > b ? a - b : b - a));
    expect(spanOf(a).times(-7)).toEqual(spanOf(a * -7n));
    expect(spanOf(a).compare(spanOf(b))).toBe(Math.sign(Number(a - b)));
    expect(spanOf(a) < spanOf(b)).toBe(a < b);
  };
  fc.assert(fc.property(counts, counts, isExact), { seed: 1, numRuns: 500 });
});

test("products and quotients", () => {
  expect(minutes(1).times(2.5)).toEqual(seconds(150));
  expect(seconds(1).dividedBy(3)).toEqual(nanoseconds(333_333_333));
  expect(seconds(2).dividedBy(float(3))).toEqual(nanoseconds(666_666_667));
  expect(hours(1).dividedBy(minutes(24))).toBe(2.5);
  expect(() => hours(1).dividedBy(0)).toThrow(DivisionByZeroError);
});

test("the limits", () => {
  expect([Span.MAX.toI(), Span.MIN.toI()]).toEqual([2n ** 63n - 1n, -(2n ** 63n)]);
  expect(Span.MAX.inspect()).toBe("106751991167300.15:30:07.999999999");
  expect(() => Span.MAX.plus(nanoseconds(1))).toThrow(OverflowError);
  expect(() => Span.MIN.abs()).toThrow(OverflowError);
  expect(() => seconds(Number.NaN)).toThrow(OverflowError);
  expect(() => days(2 ** 50)).toThrow(new ArgumentError("Time::Span too big or too small"));
});

test("an argument of the wrong type is named", () => {
  expect(() => seconds("5")).toThrow('Expected a number, not "5"');
  expect(() => new Span(5)).toThrow("Expected the parts of a span, not 5");
  expect(() => new Span({ hours: 0.5 })).toThrow("Expected an integer, not 0.5");
  expect(() => seconds(1).plus(1)).toThrow("Expected a Time::Span, not 1");
});

test("a month span counts months", () => {
  expect(years(-2).value).toBe(-24);
  expect(time.year(1).equals(new MonthSpan(12n))).toBe(true);
  expect(time.month(1).inspect()).toBe("Time::MonthSpan(@value=1)");
  expect(() => new MonthSpan(2n ** 53n)).toThrow(OverflowError);
});
