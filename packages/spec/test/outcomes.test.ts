// Runs specs that fail, skip and focus in a vitest of their own, and reads its report.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";

const VITEST = join(import.meta.dirname, "../node_modules/vitest/vitest.mjs");

function run(args, SPEC_OPTS = "") {
  const { stdout } = spawnSync(process.execPath, [VITEST, "run", "--reporter=json", ...args], {
    cwd: join(import.meta.dirname, "fixtures"),
    env: { ...process.env, SPEC_OPTS },
    encoding: "utf8",
  });
  const report = JSON.parse(stdout);
  const examples = report.testResults.flatMap((file) => file.assertionResults);
  const outcomes = examples.map(({ fullName, status, failureMessages }) => [
    fullName,
    [status, ...failureMessages.map((text) => text.split("\n    at ")[0])].join(" | "),
  ]);
  return { outcomes: Object.fromEntries(outcomes), isSuccess: report.success };
}

function passed(args, specOpts) {
  const { outcomes, isSuccess } = run(args, specOpts);
  expect(isSuccess).toBe(true);
  return Object.keys(outcomes).filter((name) => outcomes[name] === "passed");
}

test("each way an example can end", () => {
  expect(run(["outcomes"]).outcomes).toEqual({
    "KeyError assert": "passed",
    "KeyError fails": "failed | Spec::AssertionFailed: Expected: 2\n     got: 1",
    "KeyError raises": "failed | KeyError: no id",
    "KeyError nests": "failed | Spec::NestingSpecError: Can't nest `it` or `pending`",
    "KeyError gives up": "skipped",
    "KeyError takes too long": expect.stringMatching(/^failed/),
    "KeyError has no block": "todo",
    "KeyError has a block": "todo",
    "beforeEach fails": "failed | Spec::AssertionFailed: before | Spec::AssertionFailed: after",
    "aroundEach goes on": "failed | Spec::AssertionFailed: body | Spec::AssertionFailed: went on",
    "aroundEach is not awaited":
      "failed | RuntimeError: An around hook ended before what it wraps: await its `run()`",
    "aroundEach declines": "skipped",
    "aroundAll inner declines": "skipped",
  });
});

test("an empty group and a declined one do not fail the run", () => {
  expect(passed(["outcomes", "-t", "assert|declines"])).toEqual(["KeyError assert"]);
});

test("a focused group runs whole, in a vm context too", () => {
  expect(passed(["focus", "--pool=vmThreads"])).toEqual([
    "focused plain",
    "focused focused",
    "plain focused",
  ]);
});

test("SPEC_OPTS selects and excludes by tags that need no declaration", () => {
  expect(passed(["tags"], "--tag db --tag=net --tag ~slow")).toEqual(["group quick", "net"]);
});

test("vitest's own filter sees the tags that its configuration declares", () => {
  expect(passed(["tags", "--tags-filter=declared"])).toEqual(["group slow", "other inherits"]);
});
