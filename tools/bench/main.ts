// Times the built packages beside their peers. A ratio above 1 means that crystal-ts is faster.
// Usage: pnpm bench [NAME...]
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { basename, join } from "node:path";
import { chosen, ROOT } from "../workspace.js";

const FOLDER = join(ROOT, "tools/bench");
const namesIn = (folder: string): string[] =>
  readdirSync(join(FOLDER, folder)).map((file) => basename(file, ".ts"));

// A suite races contenders; a probe is a script that prints a measurement of another kind.
const [suites, probes] = [namesIn("suites"), namesIn("probes")];

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of chosen(process.argv.slice(2), [...suites, ...probes])) {
  console.log(`\n# ${name}`);
  const script = suites.includes(name)
    ? [join(FOLDER, "run-suite.ts"), name]
    : [join(FOLDER, "probes", `${name}.ts`)];
  const { status } = spawnSync(process.execPath, ["--import=tsx", "--expose-gc", ...script], {
    stdio: "inherit",
  });
  if (status !== 0) process.exitCode = 1;
}
