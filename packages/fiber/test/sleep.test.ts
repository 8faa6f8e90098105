import { ArgumentError } from "@crystal-ts/core";
import { Channel, select, sleep, spawn, timeout, WaitGroup } from "@crystal-ts/fiber";
import { afterEach, describe, expect, test, vi } from "vitest";
import { raised } from "./support.js";

const DAY = 86_400;

function blockFor(milliseconds) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

test("takes seconds or a span, and never returns early", async () => {
  for (const duration of [0.0004, 0.0011, 0.003, { totalSeconds: 0.0025 }]) {
    const start = performance.now();
    await sleep(duration);
    const wanted = (duration.totalSeconds ?? duration) * 1000;
    expect(performance.now() - start).toBeGreaterThanOrEqual(wanted - 1e-6);
  }
});

test("refuses what is no duration, and negative seconds but not a negative span", async () => {
  await expect(sleep(-1)).rejects.toEqual(new ArgumentError("Sleep seconds must be positive"));
  await expect(sleep({ totalSeconds: -1 })).resolves.toBeUndefined();
  for (const bad of [Number.NaN, "1", null, { seconds: 1 }]) {
    await expect(sleep(bad)).rejects.toBeInstanceOf(ArgumentError);
  }
});

test("a signal ends a sleep of any length", async () => {
  const signal = AbortSignal.timeout(5);
  const errors = await Promise.all([
    raised(sleep(99 * DAY, { signal })),
    raised(sleep({ signal })),
  ]);
  expect(errors).toEqual([signal.reason, signal.reason]);
});

test("after a stall, what one timer sets off still precedes the next timer", async () => {
  const channel = new Channel();
  spawn(() => sleep(0.001).then(() => channel.send("sent")));
  spawn(() => blockFor(70));
  expect(
    await select(
      channel.onReceive(),
      timeout(0.06, () => "late"),
    ),
  ).toBe("sent");
});

describe("under fake timers", () => {
  afterEach(() => vi.useRealTimers());

  test("sleeps follow the fake clock", async () => {
    vi.useFakeTimers();
    const seen = [];
    for (const [period, count] of [
      [10, 5],
      [22, 2],
    ]) {
      spawn(async () => {
        for (let n = 1; n <= count; n++) await sleep(period).then(() => seen.push(n * period));
      });
    }
    await vi.advanceTimersByTimeAsync(30_000);
    expect(seen).toEqual([10, 20, 22, 30]);
    await vi.advanceTimersByTimeAsync(20_000);
    expect(seen).toEqual([10, 20, 22, 30, 40, 44, 50]);
  });

  test("a sleep can outlast setTimeout's 24.8 days", async () => {
    vi.useFakeTimers();
    const woke = vi.fn();
    const sleeping = sleep(60 * DAY).then(woke);
    await vi.advanceTimersByTimeAsync(60 * DAY * 1000 - 1);
    expect(woke).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(1);
    await sleeping;
    expect(woke).toHaveBeenCalled();
  });

  test("overdue sleepers wake in order of deadline", async () => {
    vi.useFakeTimers();
    const delays = Array.from({ length: 500 }, (_, n) => 1 + ((n * 7919) % 500));
    const [seen, group] = [[], new WaitGroup()];
    for (const delay of delays) group.spawn(() => sleep(delay).then(() => seen.push(delay)));
    await sleep(0);
    vi.advanceTimersByTime(500_000);
    await group.wait();
    expect(seen).toEqual(delays.toSorted((a, b) => a - b));
  });

  test("equal sleeps end newest first, as in Crystal", async () => {
    vi.useFakeTimers();
    const seen = [];
    for (const n of [0, 1, 2]) spawn(() => sleep(1).then(() => seen.push(n)));
    await vi.advanceTimersByTimeAsync(1000);
    expect(seen).toEqual([2, 1, 0]);
  });

  test("a select that is won leaves no timer", async () => {
    vi.useFakeTimers();
    const channel = new Channel();
    spawn(() => channel.send(1));
    await select(channel.onReceive(), timeout(5));
    expect(vi.getTimerCount()).toBe(0);
  });
});
