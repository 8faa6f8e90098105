import { buildString } from "@crystal-ts/core";
import { Format, Location, seconds, Time } from "@crystal-ts/time";
import { expect, it } from "vitest";

const location = Location.fixed(3600);

it("takes the location of parsed text by name", () => {
  const times = [
    Time.parse("2031-05-17", "%F", { location }),
    new Format("%F", { location }).parse("2031-05-17"),
    new Format("%F", location).parse("2031-05-17", {}),
    new Format("%F", Location.UTC).parse("2031-05-17", { location }),
    Format.ISO_8601_DATE.parse("2031-05-17", { location }),
  ];
  for (const time of times) expect(time.inspect()).toBe("2031-05-17 00:00:00+01:00");
});

it("takes the start of the week and withNanoseconds by name", () => {
  const time = Time.utc(2031, 5, 17, { nanosecond: 5 });
  expect(time.atBeginningOfWeek({ startDay: "sunday" }).day).toBe(11);
  expect(time.atBeginningOfWeek({}).day).toBe(12);
  expect(buildString((io) => time.inspect(io, { withNanoseconds: false }))).toBe(
    "2031-05-17 00:00:00Z",
  );
});

it("inspects spans and locations into an IO", () => {
  expect(buildString((io) => seconds(61).inspect(io))).toBe("00:01:01");
  expect(buildString((io) => location.inspect(io))).toBe("#<Time::Location +01:00>");
});
