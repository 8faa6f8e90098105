import { Channel } from "@crystal-ts/fiber";
import { Marmot, type Runner, Schedule, type Task } from "@crystal-ts/scheduler";
import type { Time } from "@crystal-ts/time";
import { expectTypeOf, test } from "vitest";

test("a channel's task knows the type of its value", () => {
  const task = Marmot.on(new Channel<number>(), ({ value }) => {
    expectTypeOf(value).toEqualTypeOf<number | null>();
  });
  expectTypeOf(task).toEqualTypeOf<Marmot.OnChannelTask<number>>();
  expectTypeOf(task.nextRun).toEqualTypeOf<Time | null>();
});

test("units and their options are checked", () => {
  // @ts-expect-error no such unit
  Marmot.every("week", () => {});
  // @ts-expect-error an interval has no hour
  Marmot.every(60, { hour: 9 }, () => {});
  // @ts-expect-error an hour has no time of day
  Schedule.every("hour", { at: "9:00" }, () => {});
});

test("stop and retry do not return", () => {
  expectTypeOf(Schedule.stop).returns.toBeNever();
  expectTypeOf(Schedule.retry).returns.toBeNever();
});

test("the names under the modules are types too", () => {
  expectTypeOf<Marmot.Task>().toEqualTypeOf<Task>();
  expectTypeOf<Schedule.Runner>().toEqualTypeOf<Runner>();
});
