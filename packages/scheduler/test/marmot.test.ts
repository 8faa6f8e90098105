import { getEventListeners } from "node:events";
import { KeyError } from "@crystal-ts/core";
import { Channel, Fiber, spawn } from "@crystal-ts/fiber";
import { Marmot, Scheduler } from "@crystal-ts/scheduler";
import { milliseconds, nanoseconds, Time } from "@crystal-ts/time";
import { afterEach, describe, expect, test, vi } from "vitest";
import { pass, recorder, simulate, work } from "./support.js";

const entries = simulate();
afterEach(() => {
  Marmot.stop();
  Marmot.cancelAllTasks();
});

function startRun(options?) {
  const run = { hasEnded: false };
  Marmot.run(options).then(() => {
    run.hasEnded = true;
  });
  return run;
}

describe("run", () => {
  test("starts the tasks, and nothing does before", async () => {
    const [plain, eager] = [recorder(), recorder()];
    Marmot.every(1, plain.job);
    Marmot.every(1, { firstRun: true }, eager.job);
    await pass(5500);
    expect([plain.starts, eager.starts, vi.getTimerCount()]).toEqual([[], [], 0]);
    spawn(Marmot.run);
    await pass(0);
    await pass(2000);
    expect(plain.starts).toEqual([6500, 7500]);
    expect(eager.starts).toEqual([5500, 6500, 7500]);
  });

  test("ends at once with no task", async () => {
    Marmot.every(1, () => {}).cancel();
    await expect(Marmot.run()).resolves.toBeUndefined();
  });

  test("ends when the last task is cancelled, and leaves no timer", async () => {
    const tasks = [Marmot.every(60, () => {}), Marmot.every("day", () => {})];
    const run = startRun();
    await pass(10);
    Marmot.cancelAllTasks();
    await pass(0);
    expect([run.hasEnded, vi.getTimerCount()]).toEqual([true, 0]);
    expect(tasks.map((task) => task.isCanceled())).toEqual([true, true]);
  });

  test("goes on when the last task makes its successor", async () => {
    const { starts, job } = recorder();
    Marmot.every(1, async (task) => {
      task.cancel();
      await work(10);
      Marmot.every(2, job);
    });
    startRun();
    await pass(5010);
    expect(starts).toEqual([3010, 5010]);
  });

  test("runs async tasks one at a time, in the order they came due", async () => {
    const events = [];
    for (const name of "abc") {
      Marmot.every(name === "a" ? 1.1 : 1, async (task) => {
        events.push(`${name} ${performance.now()}`);
        await work(300);
        task.cancel();
      });
    }
    startRun();
    await pass(2000);
    expect(events).toEqual(["b 1000", "c 1300", "a 1600"]);
  });

  test("runs the tasks in its own fiber, and passes each its Task", async () => {
    let seen = [];
    const task = Marmot.every(1, (own) => {
      seen = [own, Fiber.current];
    });
    const fiber = spawn(Marmot.run);
    await pass(0);
    await pass(1000);
    expect(seen[0]).toBe(task);
    expect(seen[1]).toBe(fiber);
    expect(task).toBeInstanceOf(Marmot.Task);
  });

  test("called twice, runs each task once and ends for both callers", async () => {
    const { starts, job } = recorder();
    Marmot.every(1, job);
    const runs = [startRun(), startRun()];
    await pass(1000);
    Marmot.stop();
    await pass(0);
    expect([starts, runs]).toEqual([[1000], [{ hasEnded: true }, { hasEnded: true }]]);
  });

  test("logs and cancels a task that raises, and keeps the others", async () => {
    const error = new KeyError("no id");
    const { starts, job } = recorder();
    const failing = [Promise.reject.bind(Promise, error), () => JSON.parse("{")].map((block) =>
      Marmot.every(1, block),
    );
    Marmot.every(1, job);
    startRun();
    await pass(2000);
    expect(starts).toEqual([1000, 2000]);
    expect(failing.map((task) => task.isCanceled())).toEqual([true, true]);
    expect(entries.map(({ exception }) => exception.name)).toEqual(["KeyError", "SyntaxError"]);
    const [{ source, severity, message }] = entries;
    expect([source, `${severity}`]).toEqual([`${Marmot.Log.source}.task`, "Error"]);
    expect(message).toBe(`An error occurred in task ${failing[0]}. The task has been canceled.`);
  });
});

describe("stop", () => {
  test("keeps the tasks, which resume in phase after one late run", async () => {
    const { starts, job } = recorder();
    const task = Marmot.every(1, job);
    const run = startRun();
    await pass(1500);
    Marmot.stop();
    await pass(3700);
    expect([run.hasEnded, task.isCanceled(), vi.getTimerCount()]).toEqual([true, false, 0]);
    startRun();
    await pass(1800);
    expect(starts).toEqual([1000, 5200, 6000, 7000]);
  });

  test("from a task, keeps what else was due for the next run", async () => {
    const { starts, job } = recorder();
    Marmot.at(Time.utc().plus(milliseconds(100)), Marmot.stop);
    Marmot.at(Time.utc().plus(milliseconds(100)), job);
    startRun();
    await pass(500);
    expect(starts).toEqual([]);
    await Marmot.run();
    expect(starts).toEqual([500]);
  });

  test("waits for the task under way, and so does the next run", async () => {
    const [slow, other] = [recorder(500), recorder()];
    Marmot.every(1, slow.job);
    Marmot.every(1.2, other.job);
    const first = startRun();
    await pass(1100);
    Marmot.stop();
    const second = startRun();
    await pass(399);
    expect([first.hasEnded, other.starts]).toEqual([false, []]);
    await pass(1);
    expect([first.hasEnded, second.hasEnded, other.starts]).toEqual([true, false, [1500]]);
  });

  test("does not reach another scheduler", async () => {
    const scheduler = new Scheduler();
    const { starts, job } = recorder();
    scheduler.every(1, job);
    Marmot.every(0.5, () => work(10_000));
    startRun();
    scheduler.run();
    await pass(1000);
    Marmot.stop();
    Marmot.cancelAllTasks();
    await pass(10_000);
    expect(starts).toHaveLength(11);
    expect(starts[0]).toBe(1000);
  });
});

test("a task cancelled while it waits its turn never runs", async () => {
  const { starts, job } = recorder();
  Marmot.every(1, () => victim.cancel());
  const victim = Marmot.every(1, job);
  startRun();
  await pass(3000);
  expect([starts, victim.nextRun]).toEqual([[], null]);
});

test("at runs once and never early, and not at all for a time that has passed", async () => {
  const { starts, job } = recorder();
  const past = Marmot.at(Time.utc().minus(milliseconds(1)), job);
  const future = Marmot.at(Time.utc().plus(nanoseconds(250_000_001)), job);
  const run = startRun();
  await pass(1000);
  expect(starts).toEqual([251]);
  expect([past.isCanceled(), future.isCanceled(), run.hasEnded]).toEqual([true, true, true]);
});

describe("on", () => {
  test("gives every value, buffered ones too, then null, and ends", async () => {
    const channel = new Channel(3);
    const seen = [];
    const task = Marmot.on(channel, ({ value }) => seen.push(value));
    for (const value of [0, null, ""]) await channel.send(value);
    channel.close();
    await Marmot.run();
    expect(seen).toEqual([0, null, "", null]);
    expect([task.isCanceled(), task instanceof Marmot.OnChannelTask]).toEqual([true, true]);
  });

  test("takes no value ahead of its run, while stopped, or once cancelled", async () => {
    const channel = new Channel(9);
    const seen = [];
    const task = Marmot.on(channel, async () => {
      await work(100);
      seen.push(task.value);
    });
    startRun();
    await pass(0);
    Marmot.stop();
    for (const value of [1, 2, 3, 4]) await channel.send(value);
    await pass(500);
    expect([seen, await channel.receive()]).toEqual([[], 1]);
    startRun();
    await pass(0);
    await pass(150);
    task.cancel();
    await pass(500);
    expect([seen, await channel.receive()]).toEqual([[2, 3], 4]);
  });

  test("loses nothing when stopped and started around a send", async () => {
    const channel = new Channel();
    const seen = [];
    Marmot.on(channel, ({ value }) => seen.push(value));
    startRun();
    for (const value of [1, 2, 3]) {
      await pass(0);
      Marmot.stop();
      startRun();
      await channel.send(value);
      Marmot.stop();
      startRun();
    }
    await pass(0);
    expect(seen).toEqual([1, 2, 3]);
  });
});

describe("signal", () => {
  test("cancels any number of tasks through one listener", () => {
    const controller = new AbortController();
    const { signal } = controller;
    const tasks = Array.from({ length: 50 }, () => Marmot.every(1, { signal }, () => {}));
    tasks.push(Marmot.on(new Channel(), { signal }, () => {}));
    expect(getEventListeners(signal, "abort")).toHaveLength(1);
    controller.abort();
    tasks.push(Marmot.every("day", { signal }, () => {}));
    expect(tasks.filter((task) => !task.isCanceled())).toEqual([]);
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  test("stops run, which rejects, and keeps the tasks", async () => {
    const controller = new AbortController();
    const task = Marmot.every(1, () => {});
    const running = Marmot.run({ signal: controller.signal });
    controller.abort(new KeyError("enough"));
    await expect(running).rejects.toThrow("enough");
    await expect(Marmot.run({ signal: controller.signal })).rejects.toThrow("enough");
    expect([task.isCanceled(), vi.getTimerCount()]).toEqual([false, 0]);
  });
});
