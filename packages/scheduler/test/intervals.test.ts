import { Runner, Scheduler } from "@crystal-ts/scheduler";
import { days, milliseconds, Time } from "@crystal-ts/time";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { DAY, HOUR, pass, recorder, simulate } from "./support.js";

simulate();

/** Each face, running and ready for tasks. */
const FACES = {
  Schedule: () => new Runner(),
  Marmot() {
    const scheduler = new Scheduler();
    scheduler.every(days(9999), () => {});
    scheduler.run();
    return scheduler;
  },
};

describe.each(Object.entries(FACES))("%s", (_, start) => {
  test("does not drift, however long the job takes", async () => {
    const { starts, job } = recorder(...Array.from({ length: 10_000 }, (_, run) => run % 69));
    start().every(milliseconds(70), job);
    await pass(700_000);
    expect(starts).toEqual(Array.from({ length: 10_000 }, (_, run) => (run + 1) * 70));
  });

  test("keeps an interval that is no whole number of milliseconds", async () => {
    const { starts, job } = recorder();
    start().every(1 / 3, job);
    await pass(100_000);
    expect([starts.length, starts.at(-1)]).toEqual([300, 100_000]);
  });

  test("skips what an overrun missed, and keeps the phase", async () => {
    const { starts, job } = recorder(0, 250);
    start().every(0.1, job);
    await pass(600);
    expect(starts).toEqual([100, 200, 500, 600]);
  });

  test("misses nothing when a run ends just as the next is due", async () => {
    const { starts, job } = recorder(100);
    start().every(0.1, job);
    await pass(300);
    expect(starts.map((time) => Math.floor(time / 100))).toEqual([1, 2, 3]);
  });

  test("makes up for each missed run with catchUp", async () => {
    const { starts, job } = recorder(350);
    start().every(0.1, { catchUp: true }, job);
    await pass(600);
    expect(starts.map((time) => time - (time % 10))).toEqual([100, 450, 450, 450, 500, 600]);
  });

  test("ignores the wall clock", async () => {
    const { starts, job } = recorder();
    start().every(10, job);
    for (const jump of [-5 * HOUR, DAY]) {
      vi.setSystemTime(Date.now() + jump);
      await pass(10_000);
    }
    expect(starts).toEqual([10_000, 20_000]);
  });

  test("waits longer than a host timer can", async () => {
    const { starts, job } = recorder();
    start().every(days(100), job);
    await pass(365 * DAY);
    expect(starts).toEqual([100 * DAY, 200 * DAY, 300 * DAY]);
  });

  test("shows the next run, from inside a run too", async () => {
    const shown = [];
    const since = (task) => task.nextRun.minus(Time.utc(2024, 1, 1)).totalSeconds;
    const task = start().every(10, (own) => shown.push(since(own)));
    shown.push(since(task));
    await pass(25_000);
    expect([...shown, since(task)]).toEqual([10, 20, 30, 30]);
  });

  test("holds 100,000 tasks on one timer", () => {
    const face = start();
    const tasks = Array.from({ length: 100_000 }, (_, index) =>
      face.every(index % 9 ? 100_000 - index : "hour", () => {}),
    );
    expect(vi.getTimerCount()).toBe(1);
    face.cancelAllTasks();
    expect([vi.getTimerCount(), tasks.every((task) => task.isCanceled())]).toEqual([0, true]);
  });

  test("runs any mix of tasks on time and in order, whichever are cancelled", async () => {
    const plans = fc.array(fc.tuple(fc.integer({ min: 1, max: 30 }), fc.boolean()), { size: "+1" });
    const property = fc.asyncProperty(plans, async (plan) => {
      const [face, origin, runs] = [start(), performance.now(), []];
      const tasks = plan.map(([interval], id) =>
        face.every(interval, () => runs.push([(performance.now() - origin) / 1000, id])),
      );
      for (const [id, [, isKept]] of plan.entries()) if (!isKept) tasks[id].cancel();
      await pass(60_000);
      face.cancelAllTasks();
      const expected = Array.from({ length: 60 }, (_, index) => index + 1).flatMap((time) =>
        plan.flatMap(([interval, isKept], id) =>
          isKept && time % interval === 0 ? [[time, id]] : [],
        ),
      );
      // Schedule's tasks run side by side, so those due together have no order.
      if (face instanceof Runner) runs.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
      expect(runs).toEqual(expected);
    });
    await fc.assert(property, { seed: 1, numRuns: 30 });
  });
});

test("an interval has no next run until Marmot runs", () => {
  expect(new Scheduler().every(1, () => {}).nextRun).toBeNull();
});
