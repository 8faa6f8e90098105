import { ArgumentError, Exception, float } from "@crystal-ts/core";
import { Log } from "@crystal-ts/log";
import { Time } from "@crystal-ts/time";
import { describe, expect, test, vi } from "vitest";
import { LEVELS, memoryLog, messages } from "./support.js";

Log.builder.clear();

describe.each(LEVELS)("%s", (level) => {
  test("as a level, lets through itself and what is above, and runs no other block", () => {
    const { log, backend } = memoryLog(level);
    const block = vi.fn((name) => name);
    for (const name of LEVELS) log[name](() => block(name));
    const passing = LEVELS.slice(LEVELS.indexOf(level));
    expect(messages(backend)).toEqual(passing);
    expect(backend.entries.map((entry) => entry.severity.symbol)).toEqual(passing);
    expect(block).toHaveBeenCalledTimes(passing.length);
  });

  test("on Log itself, has the empty source and takes an exception", () => {
    const exception = new Exception("lost");
    const logs = Log.capture(() => {
      Log[level](() => "plain");
      Log[level]({ exception }, () => "with");
      Log[level]({ exception });
    });
    expect(logs.next(level, "plain").entry).toMatchObject({ source: "", exception: null });
    expect(logs.next(level, "with").entry.exception).toBe(exception);
    expect(logs.next(level, "").entry.exception).toBe(exception);
  });

  test("logs nothing for a block that gives nil", () => {
    const { log, entries } = memoryLog();
    log[level](() => null);
    log[level](() => {});
    expect(entries).toEqual([]);
  });
});

test("the removed none still logs, whatever the level", () => {
  const { log, entries } = memoryLog("none");
  log.fatal(() => "dropped");
  log.none(() => "kept");
  expect(entries.map((entry) => `${entry.severity.label} ${entry.message}`)).toEqual(["NONE kept"]);
});

test("a log with no backend runs no block", () => {
  const block = vi.fn();
  new Log("app", null, "trace").fatal(block);
  expect(block).not.toHaveBeenCalled();
});

test("a block's result is the message, as Crystal prints it", () => {
  const { log, backend } = memoryLog();
  for (const result of [0, "", false, float(2), [1, "a"]]) log.info(() => result);
  log.info("ready");
  expect(messages(backend)).toEqual(["0", "", "false", "2.0", '[1, "a"]', "ready"]);
});

test("emit takes a message, data or both", () => {
  const { log, entries } = memoryLog();
  log.info((log) => log.emit("a"));
  log.info((log) => log.emit("b", { id: 1 }));
  log.info((log) => log.emit("c", new Map([["id", 2]])));
  log.info((log) => log.emit(Log.Metadata.build({ id: 3 })));
  log.info((log) => log.emit({ id: 4 }));
  log.info((log) => log.emit());
  const texts = entries.map(({ message, data }) => `${message}|${data}`);
  expect(texts).toEqual(["a|", "b|id: 1", "c|id: 2", "|id: 3", "|id: 4", "|"]);
});

test("an exception is logged with emit, with nil, and when it is no Error", () => {
  const { log, entries } = memoryLog();
  const exception = new TypeError("bad");
  log.warn({ exception }, (log) => log.emit("failed", { id: 1 }));
  log.warn({ exception }, () => null);
  log.warn({ exception: "thrown text" });
  log.warn({ exception: null }, () => null);
  expect(entries.map((entry) => entry.exception.message)).toEqual(["bad", "bad", "thrown text"]);
});

test("data in another logger's place is refused, not dropped", () => {
  const { log } = memoryLog();
  expect(() => log.info({ id: 1 }, "text")).toThrow(/give data to emit/);
  expect(() => log.info("text", { id: 1 })).toThrow(ArgumentError);
  expect(() => log.info(new Error("bare"))).toThrow(/\{ exception \}/);
  expect(() => log.info(async () => "late")).toThrow(/cannot be async/);
});

test("an entry has the time it was made, in the local zone", () => {
  const before = Date.now();
  const { timestamp } = new Log.Entry("", "info", "", {}, null);
  expect(Math.abs(timestamp.toUnixMs() - before)).toBeLessThan(60_000);
  expect(timestamp.location).toBe(Time.local().location);
});

test("entries with equal parts are equal", () => {
  const timestamp = Time.unix(5);
  const entry = (id) => new Log.Entry("db", "info", "up", { id }, null, { timestamp });
  expect(entry(1).timestamp).toBe(timestamp);
  expect([entry(1).equals(entry(1)), entry(1).equals(entry(2))]).toEqual([true, false]);
});

test.each([
  ["Severity", ["Trace", "Debug", "Info", "Notice", "Warn", "Error", "Fatal", "None"]],
  ["DispatchMode", ["Sync", "Async", "Direct"]],
])("each member of %s has its value and its predicate", (type, names) => {
  for (const [value, name] of names.entries()) {
    const member = Log[type][name];
    expect(member.value).toBe(value);
    expect(Log[type].parse(name.toUpperCase())).toBe(member);
    expect(names.filter((other) => member[`is${other}`]())).toEqual([name]);
  }
});
