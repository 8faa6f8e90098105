// How long a new process takes to import each package with its dependencies.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { PACKAGES, ROOT, SCOPE, siblingsOf } from "../../workspace.js";
import { median } from "../harness.js";

const RUNS = 21;

/** The median milliseconds to import `specifier`, after `loaded` has been. */
function importTime(specifier: string, loaded: string): number {
  const script = `await import("${loaded}"); const start = performance.now();
    await import("${specifier}"); console.log(performance.now() - start);`;
  const run = (): number =>
    Number(
      execFileSync(process.execPath, ["--input-type=module", "-e", script], {
        cwd: join(ROOT, "tools"),
        encoding: "utf8",
        env: {},
      }),
    );
  return median(Array.from({ length: RUNS }, run));
}

// Any program has started Node's module loader before it imports a package.
const EMPTY_MODULE = new URL("../empty.js", import.meta.url).href;

// `spec` is left out: it only ever loads inside vitest.
for (const name of PACKAGES.filter((each) => each !== "spec")) {
  const usesLuxon = [name, ...siblingsOf(name)].includes("time");
  const format = (loaded: string): string =>
    `${importTime(SCOPE + name, loaded)
      .toFixed(1)
      .padStart(6)} ms`;
  console.log(
    `${name.padEnd(16)}${format(EMPTY_MODULE)}${usesLuxon ? `${format("luxon")} without luxon` : ""}`,
  );
}
