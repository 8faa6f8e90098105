import { Location, Time } from "@crystal-ts/time";
import { DateTime } from "luxon";
import { expect, test } from "vitest";

const oslo = Location.load("Europe/Oslo");

test("Date, rounding down to the millisecond", () => {
  expect(Time.unixNs(-1).toDate()).toEqual(new Date(-1));
  expect(Time.fromDate(new Date(-1), oslo).inspect()).toBe(
    "1970-01-01 00:59:59.999000000+01:00[Europe/Oslo]",
  );
  expect(() => Time.fromDate(new Date(Number.NaN))).toThrow("the Date is invalid");
  expect(() => Time.fromDate(new Date(8e15))).toThrow("seconds out of range");
  expect(() => Time.fromDate(5)).toThrow("Expected a Date, not 5");
});

test.each([
  [oslo, "Europe/Oslo"],
  [Location.UTC, "UTC"],
  [Location.fixed(-9000), "UTC-2:30"],
])("luxon's DateTime keeps the location %s", (location, zoneName) => {
  const time = Time.unixMs(1_600_000_000_123).in(location);
  const dateTime = time.toDateTime();
  expect([dateTime.zoneName, dateTime.hour, dateTime.millisecond]).toEqual([
    zoneName,
    time.hour,
    123,
  ]);
  expect(Time.fromDateTime(dateTime)).toEqual(time);
});

test("a zone that the other side cannot name becomes its offset", () => {
  const posix = Time.utc(2020, 7, 1).in(Location.posixTz("Local", "AAA3BBB,M3.2.0,M11.1.0"));
  expect(posix.toDateTime().toISO()).toBe("2020-06-30T22:00:00.000-02:00");
  const misspelt = DateTime.fromMillis(0, { zone: "asia/tokyo" });
  expect(Time.fromDateTime(misspelt).inspect()).toBe("1970-01-01 09:00:00+09:00");
});

test("an invalid DateTime is refused with its reason", () => {
  expect(() => Time.fromDateTime(DateTime.fromISO("soon"))).toThrow("Invalid time: unparsable");
  expect(() => Time.fromDateTime({})).toThrow("Expected a luxon DateTime");
});
