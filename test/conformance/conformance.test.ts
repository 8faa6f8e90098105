import { describe, expect, test } from "vitest";
import { problems, replay } from "./replay.js";
import { KNOWN_DIFFERENCES, runSuite, SUITES } from "./suite.js";

test.each(SUITES)("%s answers as Crystal does", async (name) => {
  const verdict = await runSuite(name);
  expect(verdict.total).toBeGreaterThan(0);
  expect(problems(verdict).slice(0, 10)).toEqual([]);
});

test("each known difference has a suite, a kind and a reason", () => {
  const isWhole = (entry) =>
    SUITES.includes(entry.package) &&
    ["bug", "deliberate", "host limit"].includes(entry.kind) &&
    entry.reason;
  expect(KNOWN_DIFFERENCES.filter((entry) => !isWhole(entry))).toEqual([]);
});

describe("the runner", () => {
  const ops = { double: (n) => n * 2 };
  const right = { op: "double", args: [1], out: 2 };
  const wrong = { op: "double", args: [2], out: 5 };

  test("shows the input and both answers of a miss", async () => {
    expect(problems(await replay([right, wrong], ops, []))).toEqual([
      'double [2]\n  Crystal: {"out":5}\n  ours:    {"out":4}',
    ]);
  });

  test("accepts a listed miss without counting it as agreement", async () => {
    expect(await replay([right, wrong], ops, [wrong])).toEqual({
      total: 2,
      agreed: 1,
      misses: [],
      stale: [],
    });
  });

  test("fails when a listed case passes", async () => {
    expect(problems(await replay([right], ops, [right]))).toEqual([
      expect.stringContaining("is listed"),
    ]);
  });
});
