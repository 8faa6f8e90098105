import { setImmediate } from "node:timers/promises";
import { ArgumentError, LimitError } from "@crystal-ts/core";
import { Channel } from "@crystal-ts/fiber";
import { Log } from "@crystal-ts/log";
import { expect, test } from "vitest";
import { captureReports, logCalling, memoryLog, messages } from "./support.js";

function recording(dispatcher) {
  const written = [];
  const log = logCalling(dispatcher, ({ message }) => {
    if (message === "bad") throw new Error("disk full");
    written.push(message);
  });
  return { log, written };
}

test("a mode names a dispatcher, and async is the default", () => {
  const dispatcherFor = (spec) => recording(spec).log.backend.dispatcher;
  expect(dispatcherFor(undefined)).toBeInstanceOf(Log.AsyncDispatcher);
  expect(dispatcherFor("sync")).toBeInstanceOf(Log.SyncDispatcher);
  expect(dispatcherFor(Log.DispatchMode.Direct)).toBe(Log.DirectDispatcher);
  expect(() => dispatcherFor("later")).toThrow("Unknown enum Log::DispatchMode value: later");
});

test("a dispatcher of one's own decides when the backend writes", () => {
  class OnClose extends Log.Dispatcher {
    held = [];
    dispatch(entry, backend) {
      this.held.push(() => backend.write(entry));
    }
    close() {
      for (const write of this.held) write();
    }
  }
  const { log, backend } = memoryLog();
  backend.dispatcher = new OnClose();
  log.info("held");
  expect(messages(backend)).toEqual([]);
  backend.close();
  expect(messages(backend)).toEqual(["held"]);
});

test.each(["sync", "direct"])("%s raises a backend's failure, and goes on", (mode) => {
  const { log, written } = recording(mode);
  expect(() => log.info("bad")).toThrow("disk full");
  log.info("good");
  expect(written).toEqual(["good"]);
});

test("async writes later, reports a failure and goes on", async () => {
  const reports = captureReports();
  const { log, written } = recording("async");
  for (const message of ["a", "bad", "b"]) log.info(message);
  expect(written).toEqual([]);
  await setImmediate();
  expect(written).toEqual(["a", "b"]);
  expect(reports).toEqual([
    expect.stringMatching(/^Unhandled exception in log backend: disk full/),
  ]);
});

test("async holds no more than its buffer", () => {
  const { log, written } = recording(new Log.AsyncDispatcher({ bufferSize: 3 }));
  for (let logged = 1; logged <= 20; logged++) {
    log.info(() => logged);
    expect(logged - written.length).toBeLessThanOrEqual(3);
  }
  expect(() => new Log.AsyncDispatcher(-1)).toThrow(ArgumentError);
});

test("closing async writes what is queued, can be repeated, and refuses more", () => {
  const { log, written } = recording("async");
  log.info("a");
  log.backend.close();
  log.backend.close();
  expect(written).toEqual(["a"]);
  expect(() => log.info("b")).toThrow(Channel.ClosedError);
});

test.each(["sync", "async"])(
  "%s never overlaps async writes, and flush waits for them",
  async (mode) => {
    const reports = captureReports();
    const events = [];
    const log = logCalling(mode, async ({ message }) => {
      events.push(`start ${message}`);
      await setImmediate();
      if (message === "bad") throw new Error("timed out");
      events.push(`end ${message}`);
    });
    for (const message of ["a", "bad", "b"]) log.info(message);
    await Log.flush();
    expect(events).toEqual(["start a", "end a", "start bad", "start b", "end b"]);
    expect(reports).toEqual([expect.stringContaining("timed out")]);
  },
);

test("an entry logged during a sync write waits its turn", () => {
  const written = [];
  const log = logCalling("sync", ({ message }) => {
    if (message === "outer") log.info("inner");
    written.push(message);
  });
  log.info("outer");
  expect(written).toEqual(["outer", "inner"]);
});

test("a backend that logs to itself without end is stopped", async () => {
  const reports = captureReports();
  const direct = logCalling("direct", () => direct.info("again"));
  expect(() => direct.info("first")).toThrow(LimitError);
  for (const mode of ["sync", "async"]) {
    const log = logCalling(mode, () => log.info("again"));
    log.info("first");
    await Log.flush();
  }
  expect(reports).toEqual(Array(2).fill(expect.stringContaining("logged to itself")));
});

test("a broadcast filters by each level, or by its own", () => {
  const [all, errors] = [new Log.MemoryBackend(), new Log.MemoryBackend()];
  const broadcast = new Log.BroadcastBackend();
  broadcast.append(all, "debug");
  broadcast.append(errors, "error");
  const log = new Log("app", broadcast, "trace");
  log.info("a");
  log.level = "info";
  expect(broadcast.level).toBe(Log.Severity.Info);
  log.info("b");
  broadcast.level = null;
  log.info("c");
  expect([messages(all), messages(errors)]).toEqual([["a", "b", "c"], ["b"]]);
});

test("a broadcast goes past a failing backend, and closes them all", () => {
  const [failing, queued] = [logCalling("sync", () => JSON.parse("{")), recording("async")];
  const broadcast = new Log.BroadcastBackend();
  broadcast.append(failing.backend, "info");
  broadcast.append(queued.log.backend, "info");
  expect(() => new Log("app", broadcast, "info").info("a")).toThrow(SyntaxError);
  broadcast.close();
  expect(queued.written).toEqual(["a"]);
});
