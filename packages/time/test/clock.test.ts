import { hours, Location, milliseconds, months, Span, seconds, Time } from "@crystal-ts/time";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  Location.local = Location.loadLocal();
});

describe("under fake timers", () => {
  const start = Time.utc(2030, 3, 31, 12, { nanosecond: 5e6 });

  beforeEach(() => {
    vi.useFakeTimers({ now: start.toDate() });
    Location.local = Location.fixed(3600);
  });

  test("the wall clock is exactly the fake one", () => {
    expect(Time.utc()).toEqual(start);
    expect(Time.local().inspect()).toBe("2030-03-31 13:00:00.005000000+01:00");
    vi.advanceTimersByTime(1500);
    expect(Time.utc().minus(start)).toEqual(seconds(1.5));
    const cairo = Location.load("Africa/Cairo");
    expect([Time.local(cairo).hour, Time.local({ location: cairo }).hour]).toEqual([14, 14]);
  });

  test("spans count from it", () => {
    const times = [hours(2).ago(), hours(2).fromNow(), months(1).ago(), months(1).fromNow()];
    expect(times.map((time) => time.toString("%m-%d %H"))).toEqual([
      "03-31 11",
      "03-31 15",
      "02-28 13",
      "04-30 13",
    ]);
  });

  test("the monotonic clock follows the timers, and not the system's time", () => {
    const [before, reading] = [Time.instant(), Time.monotonic()];
    vi.advanceTimersByTime(1250);
    vi.setSystemTime(0);
    const after = Time.instant();
    expect([before.elapsed(), Time.monotonic().minus(reading)]).toEqual([
      seconds(1.25),
      seconds(1.25),
    ]);
    expect([before.minus(after), before.durationSince(after)]).toEqual([seconds(-1.25), Span.ZERO]);
    expect([before.compare(after), before < after]).toEqual([-1, true]);
    expect(before.plus(seconds(2)).equals(after.plus(seconds(1)).minus(milliseconds(250)))).toBe(
      true,
    );
    expect(after.inspect()).toBe("Time::Instant(@seconds=1, @nanoseconds=250000000)");
  });

  test("measure times a block, and waits for an async one", async () => {
    expect(Time.measure(() => vi.advanceTimersByTime(30))).toEqual(milliseconds(30));
    const pending = Time.measure(() => new Promise((resolve) => setTimeout(resolve, 70)));
    await vi.advanceTimersByTimeAsync(70);
    expect(await pending).toEqual(milliseconds(70));
    await expect(Time.measure(() => Promise.reject(new Error("late")))).rejects.toThrow("late");
  });
});

test("a frozen Date is exact, even while the monotonic clock runs", () => {
  vi.spyOn(Date, "now").mockReturnValue(-1);
  const readings = new Set(Array.from({ length: 100 }, () => Time.utc().toUnixNs()));
  expect([...readings]).toEqual([-1_000_000n]);
});

test("the real clock is finer than Date, and stays within its millisecond", () => {
  const readings = Array.from({ length: 2000 }, () => [Date.now(), Time.utc(), Date.now()]);
  const strays = readings.filter(
    ([before, time, after]) => time.toUnixMs() < before || time.toUnixMs() > after,
  );
  expect(strays).toEqual([]);
  expect(readings.some(([, time]) => time.nanosecond % 1e6 !== 0)).toBe(true);
});
