// Runs the conformance suite on every supported runtime, each taken from its npm package.
// Usage: pnpm conformance:runtimes [RUNTIME...]
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { chosen } from "../../tools/workspace.js";

const REPORT = fileURLToPath(new URL("report.ts", import.meta.url));

for (const runtime of chosen(process.argv.slice(2), ["node@20", "node@22", "node@24", "bun@1"])) {
  const command = runtime.startsWith("bun") ? ["bun"] : ["node", "--import=tsx"];
  const run = (argument: string): boolean =>
    spawnSync(
      "npx",
      ["--yes", "--loglevel=error", `--package=${runtime}`, "--", ...command, argument],
      {
        stdio: "inherit",
      },
    ).status === 0;
  console.log(`\n# ${runtime}`);
  if (!run("--version") || !run(REPORT)) process.exitCode = 1;
}
