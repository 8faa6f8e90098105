// Whether ten times the input costs each parser about ten times the time and memory.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { loadTarget, TARGETS } from "../../fuzz/load.js";
import { chosen } from "../../workspace.js";
import type { Cost } from "../measure-parser.js";

const [SMALL, LARGE] = [1_000_000, 10_000_000];
const HEAP_CAP_MB = 1024;
const MEASURE = fileURLToPath(new URL("../measure-parser.ts", import.meta.url));

function measure(target: string, input: string, size: number): Cost | null {
  const flags = ["--import=tsx", "--expose-gc", `--max-old-space-size=${HEAP_CAP_MB}`];
  const { status, stdout } = spawnSync(
    process.execPath,
    [...flags, MEASURE, target, input, String(size)],
    { encoding: "utf8", timeout: 120_000 },
  );
  return status === 0 ? JSON.parse(stdout) : null;
}

console.log(`${SMALL} and ${LARGE} characters, under a ${HEAP_CAP_MB} MB heap`);
for (const name of chosen(process.argv.slice(2), TARGETS)) {
  for (const input of Object.keys((await loadTarget(name)).large)) {
    const [small, large] = [measure(name, input, SMALL), measure(name, input, LARGE)];
    const label = `${name}: ${input}`.padEnd(48);
    if (small === null || large === null) {
      console.log(`${label}FAILED: crashed, ran out of memory or hung`);
      process.exitCode = 1;
      continue;
    }
    const growth = (key: "ms" | "mb"): string =>
      `${small[key].toFixed(1).padStart(7)} → ${large[key].toFixed(1).padStart(7)}`;
    console.log(`${label}${growth("ms")} ms ${growth("mb")} MB  ${large.raised ?? ""}`);
  }
}
