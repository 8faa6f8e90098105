import { setImmediate } from "node:timers/promises";
import { AssertionFailed, NilAssertionError } from "@crystal-ts/core";
import { Log } from "@crystal-ts/log";
import { beforeEach, expect, test } from "vitest";
import { messages } from "./support.js";

const backend = new Log.MemoryBackend();
beforeEach(() => {
  backend.entries.length = 0;
  Log.setup("error", backend);
});

function logBoth() {
  Log.for("db").debug(() => "query");
  Log.for("web").error(() => "failed");
}

test("captures every level, and leaves the set-up as it was", () => {
  Log.capture(logBoth).next("debug", "query").next("error", /fail/).empty();
  expect(messages(backend)).toEqual(["failed"]);
  expect(Log.for("db").backend).toBe(backend);
  expect(Log.for("db").level).toBe(Log.Severity.Error);
});

test.each([
  [["info"], "error", "failed"],
  [["db.*"], "debug", "query"],
  [["*", "info"], "error", "failed"],
  [[{ source: "db", level: "debug" }], "debug", "query"],
])("filters by %j", (filter, level, message) => {
  expect(
    Log.capture(...filter, logBoth)
      .next(level, message)
      .empty().entryOrNull,
  ).toBeNull();
});

test("waits for an async block", async () => {
  const logs = await Log.capture(() => setImmediate().then(logBoth));
  logBoth();
  expect(logs.check("error", "failed").entry.source).toBe("web");
  logs.empty();
});

test("stops when the block fails", async () => {
  expect(() => Log.capture((logs) => logs.entry)).toThrow(NilAssertionError);
  await expect(Log.capture(async (logs) => logs.next("info", "x"))).rejects.toThrow(
    AssertionFailed,
  );
  expect(Log.for("db").backend).toBe(backend);
});

test("a checker can be made from entries, and cleared", () => {
  logBoth();
  const logs = new Log.EntriesChecker(backend.entries);
  expect(() => logs.empty()).toThrow('but got Error with "failed" in a total of 1 entries');
  logs.clear().empty();
});

test("a Regex is given its match options", () => {
  const regex = { source: "", matches: (text, named) => text === "failed" && named.options === 4 };
  expect(Log.capture(logBoth).check("error", regex, { options: 4 }).entry.source).toBe("web");
});
