import { inspect, KeyError } from "@crystal-ts/core";
import { Log } from "@crystal-ts/log";
import { Marmot, Schedule } from "@crystal-ts/scheduler";
import { afterEach, expect, test, vi } from "vitest";
import { pass, recorder, simulate } from "./support.js";

const entries = simulate();
afterEach(() => {
  Schedule.cancelAllTasks();
  Schedule.exceptionHandler(null);
});

const failing = (job) => () => {
  job();
  throw new KeyError("no id");
};

test("after runs once", async () => {
  const { starts, job } = recorder();
  const tasks = [Schedule.after(2, job), Schedule.after(0, job)];
  expect(starts).toEqual([]);
  await pass(9000);
  expect([starts, vi.getTimerCount()]).toEqual([[0, 2000], 0]);
  expect(tasks.map((task) => task.isCanceled())).toEqual([true, true]);
});

test("a slow task holds up no other", async () => {
  const [slow, quick] = [recorder(2500), recorder()];
  Schedule.every(1, slow.job);
  Schedule.every(1, quick.job);
  await pass(4000);
  expect(slow.starts).toEqual([1000, 4000]);
  expect(quick.starts).toEqual([1000, 2000, 3000, 4000]);
});

test("each task has a fiber, and so a log context, of its own", async () => {
  Schedule.every(1, () => {
    Log.info("first");
    Log.context.set({ job: "a" });
  });
  Schedule.after(1.5, () => Log.info("second"));
  await pass(2000);
  const contexts = entries.map(({ message, context }) => `${message} ${context}`);
  expect(contexts).toEqual(["first ", "second ", 'first job: "a"']);
});

test("stop leaves the block and cancels the task", async () => {
  const { starts, job } = recorder();
  const task = Schedule.every(1, async () => {
    if (starts.length === 2) Schedule.stop();
    job();
  });
  await pass(9000);
  expect([starts, task.isCanceled(), entries]).toEqual([[1000, 2000], true, []]);
});

test("retry runs `after` again at once, and `every` when next due", async () => {
  const [once, repeating] = [recorder(), recorder()];
  const thirdTimeLucky =
    ({ starts, job }) =>
    () => {
      job();
      if (starts.length < 3) Schedule.retry();
    };
  Schedule.after(1, thirdTimeLucky(once));
  Schedule.every(1, thirdTimeLucky(repeating));
  await pass(4000);
  expect(once.starts.map((time) => Math.round(time / 10))).toEqual([100, 100, 100]);
  expect([repeating.starts, entries]).toEqual([[1000, 2000, 3000, 4000], []]);
});

test("a handler hears of its own runner's exceptions, and the task goes on", async () => {
  const heard = [];
  const runner = new Schedule.Runner();
  Schedule.exceptionHandler((exception) => heard.push(`default ${exception.message}`));
  runner.exceptionHandler((exception) => heard.push(`own ${exception.message}`));
  Schedule.every(1, () => Promise.reject(new KeyError("no id")));
  runner.after(1.5, () => Promise.reject(404));
  await pass(2000);
  expect([heard, entries]).toEqual([["default no id", "own 404", "default no id"], []]);
});

test("a handler can retry and stop", async () => {
  const { starts, job } = recorder();
  Schedule.exceptionHandler(async () => (starts.length < 3 ? Schedule.retry() : Schedule.stop()));
  const task = Schedule.after(1, failing(job));
  await pass(5000);
  expect([starts.length, task.isCanceled()]).toEqual([3, true]);
});

test("with no handler, an exception is logged and the task goes on", async () => {
  const { starts, job } = recorder();
  Schedule.every(1, failing(job));
  await pass(2000);
  expect(starts).toEqual([1000, 2000]);
  expect(entries.map(({ source, exception }) => `${source} ${exception}`)).toEqual(
    Array(2).fill("schedule no id"),
  );
});

test("units start at their next boundary, and `at` may be positional", () => {
  vi.setSystemTime(new Date(2024, 0, 1, 14, 31, 30));
  const next = (...args) => Schedule.every(...args, () => {}).nextRun.toString("%a %d %T");
  expect(next("minute")).toBe("Mon 01 14:32:00");
  expect(next("hour")).toBe("Mon 01 15:00:00");
  expect(next("day")).toBe("Tue 02 00:00:00");
  expect(next("friday")).toBe("Fri 05 00:00:00");
  expect(next("day", "9:05")).toBe("Tue 02 09:05:00");
  expect(next("day", { at: "09:05:00" })).toBe("Tue 02 09:05:00");
  expect(next("monday", "14:31:30")).toBe("Mon 08 14:31:30");
  expect(next("monday", ["9:00", "16:00:01"])).toBe("Mon 01 16:00:01");
});

test("the two modules print as their names", () => {
  expect([`${Marmot}`, inspect([Marmot, Schedule])]).toEqual(["Marmot", "[Marmot, Schedule]"]);
});
