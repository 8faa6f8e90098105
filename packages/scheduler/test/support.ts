import { Log } from "@crystal-ts/log";
import { afterEach, beforeEach, vi } from "vitest";

export const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];

export const pass = (milliseconds) => vi.advanceTimersByTimeAsync(milliseconds);

/** Takes simulated time, as a slow job does. */
export const work = (milliseconds) => new Promise((done) => setTimeout(done, milliseconds));

export const utc = () => new Date().toISOString().slice(0, 16).replace("T", " ");

/** Gives each test fake clocks that start on 2024-01-01, and returns its log entries. */
export function simulate() {
  const backend = new Log.MemoryBackend();
  beforeEach(() => {
    vi.useFakeTimers({ now: new Date("2024-01-01T00:00Z") });
    backend.entries.length = 0;
    Log.setup("info", backend);
  });
  afterEach(() => vi.useRealTimers());
  return backend.entries;
}

/** A job that notes when it starts, and then takes the next of `durations`. */
export function recorder(...durations) {
  const starts = [];
  const job = () => {
    starts.push(performance.now());
    const duration = durations.shift();
    return duration && work(duration);
  };
  return { starts, job };
}
