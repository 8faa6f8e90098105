// Records Crystal's answers to the conformance cases. A new case is a line with only `op` and `args`.
// Usage: [CRYSTAL=path] pnpm record [--check] [PACKAGE...]
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { parseArgs } from "node:util";
import type { Question } from "../../test/conformance/replay.js";
import { caseFiles, SUITES } from "../../test/conformance/suite.js";
import { chosen, ROOT } from "../workspace.js";
import { requireCrystal } from "./crystal.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { check: { type: "boolean", default: false } },
});

function questionIn(line: string): Question {
  const { op, args }: Question = JSON.parse(line);
  return { op, args };
}

function record(oracle: string, file: string): void {
  const before = readFileSync(file, "utf8").trimEnd().split("\n");
  const { stdout: output, status } = spawnSync(oracle, {
    // Without the old answers: Crystal's JSON parser refuses the lone surrogates that some hold.
    input: before.map((line) => `${JSON.stringify(questionIn(line))}\n`).join(""),
    stdio: ["pipe", "pipe", "inherit"],
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    env: { ...process.env, TZ: "UTC" },
  });
  const after = output.trimEnd().split("\n");
  if (status !== 0 || before.length !== after.length) {
    throw new Error(`The oracle stopped after ${after.length} cases of ${file}`);
  }
  const changed = after.filter((line, index) => line !== before[index]).length;
  console.log(`${relative(ROOT, file)}: ${after.length} cases, ${changed} new or changed`);
  if (!values.check) writeFileSync(file, output);
  else if (changed > 0) process.exitCode = 1;
}

const crystal = requireCrystal();
const scratch = mkdtempSync(join(tmpdir(), "crystal-ts-"));
try {
  for (const name of chosen(positionals, SUITES)) {
    const oracle = join(scratch, name);
    const source = join(ROOT, "tools/recorder/oracles", `${name}.cr`);
    execFileSync(crystal, ["build", "--no-debug", "-o", oracle, source], { stdio: "inherit" });
    for (const file of caseFiles(name)) record(oracle, file);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
