// Sends ever more input through ARGF, up to 1 GB, from files and from a pipe. Peak memory should
// stay level. Node's readline is timed beside it.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../../workspace.js";

const FILE_MEGABYTES = 10;
const LINE_BYTES = 100;
const MOST_GROWTH = 1.5;

const ARGF = `const { ARGF } = await import("@crystal-ts/kernel"); const lines = ARGF.eachLine();`;
const READLINE = `const { createInterface } = await import("node:readline");
  const lines = createInterface({ input: process.stdin, crlfDelay: Infinity });`;
const COUNT = `let count = 0; for await (const line of lines) if (line !== "") count++;
  console.log(JSON.stringify({ count, ...process.resourceUsage() }));`;

const FROM_FILES = `"$0" --input-type=module -e "$SCRIPT" "$@"`;
const FROM_PIPE = `cat "$@" | "$0" --input-type=module -e "$SCRIPT"`;

/** Lines of varied length and script, `LINE_BYTES` long on average. */
function sample(): string {
  const pairs = Array.from({ length: (FILE_MEGABYTES * 1e6) / LINE_BYTES / 2 }, (_, index) => {
    const first = `${index} GET /${index % 10 === 0 ? "café/😀" : "docs"}${"/a".repeat(index % 60)}\n`;
    return `${first}${"x".repeat(2 * LINE_BYTES - Buffer.byteLength(first) - 2)}\r\n`;
  });
  return pairs.join("");
}

/** Prints one row, and gives the peak memory in megabytes. */
function measure(label: string, shell: string, reader: string, megabytes: number): number {
  const files = Array<string>(megabytes / FILE_MEGABYTES).fill(path);
  const report = execFileSync("/bin/sh", ["-c", shell, process.execPath, ...files], {
    cwd: join(ROOT, "tools"),
    encoding: "utf8",
    env: { PATH: process.env.PATH, SCRIPT: reader + COUNT },
  });
  const usage: NodeJS.ResourceUsage & { count: number } = JSON.parse(report);
  if (usage.count !== (megabytes * 1e6) / LINE_BYTES) throw new Error(`${label} lost lines`);
  const peak = usage.maxRSS / 1024;
  const nanoseconds = ((usage.userCPUTime + usage.systemCPUTime) * 1000) / usage.count;
  const figures = `${peak.toFixed(0).padStart(5)} MB peak ${nanoseconds.toFixed(0).padStart(6)} ns`;
  console.log(`${label.padEnd(16)}${String(megabytes).padStart(5)} MB in ${figures} of CPU a line`);
  return peak;
}

const scratch = mkdtempSync(join(tmpdir(), "crystal-ts-"));
const path = join(scratch, "lines.txt");
try {
  writeFileSync(path, sample());
  for (const [label, shell] of [
    ["ARGF, files", FROM_FILES],
    ["ARGF, pipe", FROM_PIPE],
  ] as const) {
    const small = measure(label, shell, ARGF, 100);
    if (measure(label, shell, ARGF, 1000) > small * MOST_GROWTH) process.exitCode = 1;
  }
  measure("readline, pipe", FROM_PIPE, READLINE, 1000);
} finally {
  rmSync(scratch, { recursive: true });
}
