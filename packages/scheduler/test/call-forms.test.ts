import { Runner, Scheduler } from "@crystal-ts/scheduler";
import { hours } from "@crystal-ts/time";
import { expect, it } from "vitest";

it("takes firstRun by position", async () => {
  const scheduler = new Scheduler();
  const task = scheduler.every(hours(1), true, (self) => self.cancel());
  await scheduler.run();
  expect(task.isCanceled()).toBe(true);
});

it("takes nil for the time of day", () => {
  const task = new Runner().every("day", null, () => {});
  expect(task.nextRun?.toString("%T")).toBe("00:00:00");
  task.cancel();
});
