import { ArgumentError } from "@crystal-ts/core";
import { Marmot, Schedule, Scheduler } from "@crystal-ts/scheduler";
import { Location, months, seconds } from "@crystal-ts/time";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { simulate } from "./support.js";

simulate();
const job = () => {};

test.each([
  [() => Marmot.every(0, job), "The interval must be more than zero, not 0"],
  [() => Schedule.every(seconds(-1), job), "must be more than zero, not -00:00:01"],
  [() => Schedule.every(Number.NaN, job), "a Span or a finite number of seconds, not NaN"],
  [() => Marmot.every(months(1), job), "The interval must be a Span"],
  [() => Marmot.every(undefined, job), "not nil"],
  [() => Schedule.after(-1, job), "The delay must be zero or more, not -1"],
  [() => Marmot.every("day", { hour: 25 }, job), "hour must be an integer from 0 to 23, not 25"],
  [() => Marmot.every("hour", { minute: 60 }, job), "minute must be an integer from 0 to 59"],
  [() => Marmot.every("minute", { second: 0.5 }, job), "second must be an integer"],
  [() => Marmot.every("month", { day: 0 }, job), "day must be an integer from 1 to 31, not 0"],
  [() => Marmot.every("month", { day: 32 }, job), "day must be an integer from 1 to 31, not 32"],
  [() => Marmot.every("week", job), "Unknown span week: expected minute, hour, day or month"],
  [() => Marmot.every("day", { at: "9:00" }, job), "Option at does not apply here"],
  [() => Marmot.every(60, { hour: 9 }, job), "Option hour does not apply here"],
  [() => Marmot.every(60, 1, job), "Expected an options object, not 1"],
  [() => Marmot.every(60, { signal: {} }, job), "The signal must be an AbortSignal, not {}"],
  [() => Marmot.every("day", { location: 2 }, job), "must be a Location or its name, not 2"],
  [() => Marmot.every(60), "Expected a function as the last argument, not nil"],
  [() => Marmot.at("noon", job), 'Expected a Time, not "noon"'],
  [() => Marmot.on([], job), "Expected a Channel, not []"],
  [() => Schedule.every(60, "9:00", job), "Option at does not apply here"],
  [() => Schedule.exceptionHandler("log"), 'Expected a function or nil, not "log"'],
  [() => new Scheduler({ clockCheckInterval: 0 }), "clockCheckInterval must be more than zero"],
])("%s is refused", async (make, message) => {
  expect(make).toThrow(ArgumentError);
  expect(make).toThrow(message);
  await Marmot.run();
  expect(vi.getTimerCount()).toBe(0);
});

test.each([
  ["fortnight", undefined, 'Unknown interval "fortnight"'],
  ["hour", "0:30", "Option at needs day or a weekday, not hour"],
  ["day", [], "Option at needs at least one time of day"],
  ["day", "25:00", 'Invalid time of day "25:00": the hour must be from 0 to 23'],
  ["day", ["9:00", "9:60"], 'Invalid time of day "9:60": the minute must be from 0 to 59'],
  ["day", "9:00:60", "the second must be from 0 to 59"],
  ...["", "9", "9:", "9:05pm", " 9:05", "9:05\n", "-1:00", "1:2:3:4", "٩:٠٥", 905].map((at) => [
    "day",
    at,
    "expected HH:MM or HH:MM:SS",
  ]),
])("Schedule.every(%j, at: %j) is refused", (unit, at, message) => {
  const make = () => Schedule.every(unit, { at }, job);
  expect(make).toThrow(Schedule.InvalidTimeException);
  expect(make).toThrow(message);
});

test("an unknown zone is refused by name", () => {
  expect(() => Marmot.every("day", { location: "Mars/Olympus" }, job)).toThrow("Mars/Olympus");
});

test("every time of day reads back, padded or not", () => {
  const parts = fc.tuple(fc.nat(23), fc.nat(59), fc.nat(59));
  const property = fc.property(parts, fc.constantFrom(1, 2), (time, width) => {
    const at = time.map((part) => `${part}`.padStart(width, "0")).join(":");
    const task = Schedule.every("day", { at, location: Location.UTC }, job);
    const { hour, minute, second } = task.nextRun;
    task.cancel();
    expect([hour, minute, second]).toEqual(time);
  });
  fc.assert(property, { seed: 1 });
});
