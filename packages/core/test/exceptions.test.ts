import * as core from "@crystal-ts/core";
import { expect, test } from "vitest";

const { backtrace, Exception, IO, inspectWithBacktrace, KeyError } = core;

test.each([
  [new core.ArgumentError(), "#<ArgumentError:Argument error>"],
  [new core.IndexError(), "#<IndexError:Index out of bounds>"],
  [new core.OverflowError(), "#<OverflowError:Arithmetic overflow>"],
  [new core.DivisionByZeroError(), "#<DivisionByZeroError:Division by 0>"],
  [new core.NilAssertionError(), "#<NilAssertionError:Nil assertion failed>"],
  [new core.NotImplementedError("fork"), "#<NotImplementedError:Not Implemented: fork>"],
  [new IO.EOFError(), "#<IO::EOFError:End of file reached>"],
  [new Exception(null), "#<Exception:>"],
])("exception %# has Crystal's name and default message", (error, expected) => {
  expect(error.inspect()).toBe(expected);
});

test("a subclass is named after itself, in its stack too", () => {
  class SlowPeer extends IO.TimeoutError {}
  const error = new SlowPeer("late");
  expect(error).toBeInstanceOf(IO.Error);
  expect([error.name, `${error}`, error.stack.split("\n")[0]]).toEqual([
    "SlowPeer",
    "late",
    "SlowPeer: late",
  ]);
});

test("a report follows causes, and ends when they loop", () => {
  const inner = new KeyError("inner");
  const outer = new Exception("outer", inner);
  inner.cause = outer;
  const headings = inspectWithBacktrace(outer).replace(/^ {2}from .*\n/gm, "");
  expect(headings).toBe("outer (Exception)\nCaused by: inner (KeyError)\n");
  expect(inspectWithBacktrace("thrown text")).toBe('"thrown text"\n');
});

test("a message is never taken for a frame", () => {
  expect(backtrace(new Exception("quoted:\n    at elsewhere"))[0]).toContain("exceptions.test.ts");
});
