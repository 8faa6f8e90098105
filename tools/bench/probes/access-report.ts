// The access_report port on a million lines, beside the original built by `crystal build --release`.
import { strictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { findCrystal } from "../../recorder/crystal.js";
import { ROOT } from "../../workspace.js";
import { median } from "../harness.js";

const [LINES, RUNS, GOAL] = [1_000_000, 5, 2];
const EXAMPLE = join(ROOT, "examples/access-report");

function logLine(index: number): string {
  const random = Math.imul(index + 1, 0x9e3779b1) >>> 8;
  if (random % 1000 === 0) return "not a log line\n";
  const id = random % 97;
  const targets = [
    "/index.html",
    `/api/items/${id}?page=${random % 13}`,
    `/docs/../assets/app-${id}.js`,
    `/blog/2026/post-${id}/`,
    `/%E6%97%A5%E6%9C%AC%E8%AA%9E/${id}`,
    `/images/photo%20${id}.jpg`,
  ];
  const target = random % 50 === 1 ? `/search?q=caf%C3%A9+${id}` : targets[random % targets.length];
  const verb = random % 7 === 0 ? "POST" : "GET";
  // Small sizes, as the original adds them up in an Int32.
  const result = random % 11 === 0 ? "404 -" : `200 ${random % 101}`;
  return `192.0.2.${random % 256} - - [21/Dec/2026:10:00:01 +0000] "${verb} ${target} HTTP/1.1" ${result}\n`;
}

// Under `examples`, where the packages resolve.
mkdirSync(join(ROOT, "examples/.cache"), { recursive: true });
const scratch = mkdtempSync(join(ROOT, "examples/.cache/bench-"));
const [log, port, original] = ["access.log", "port.mjs", "original"].map((file) =>
  join(scratch, file),
) as [string, string, string];

function timed(command: string, ...args: string[]): { seconds: number; output: string } {
  const start = performance.now();
  const output = execFileSync(command, [...args, log], { encoding: "utf8", maxBuffer: 2 ** 28 });
  return { seconds: (performance.now() - start) / 1000, output };
}

try {
  writeFileSync(log, Array.from({ length: LINES }, (_, index) => logLine(index)).join(""));
  buildSync({ entryPoints: [join(EXAMPLE, "main.ts")], outfile: port });
  const crystal = findCrystal();
  if ("command" in crystal) {
    execFileSync(crystal.command, [
      "build",
      "--release",
      "--no-debug",
      "-o",
      original,
      join(EXAMPLE, "access_report.cr"),
    ]);
  }

  const [ours, crystals]: [number[], number[]] = [[], []];
  for (let run = 0; run < RUNS; run++) {
    const { seconds, output } = timed(process.execPath, port);
    ours.push(seconds);
    if ("problem" in crystal) continue;
    const native = timed(original);
    strictEqual(output, native.output);
    crystals.push(native.seconds);
  }
  console.log(`crystal-ts: ${median(ours).toFixed(2)} s for ${LINES} lines`);
  if ("problem" in crystal) console.log(`Not compared with Crystal. ${crystal.problem}`);
  else {
    const ratio = median(ours) / median(crystals);
    const verdict = `goal ${GOAL}× ${ratio <= GOAL ? "met" : "MISSED"}`;
    console.log(
      `Crystal: ${median(crystals).toFixed(2)} s. Ours takes ${ratio.toFixed(2)}× that, ${verdict}`,
    );
  }
} finally {
  rmSync(scratch, { recursive: true });
}
