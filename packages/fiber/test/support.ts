import { spawnSync } from "node:child_process";
import { join } from "node:path";
import * as fiber from "@crystal-ts/fiber";

const WHERE_PACKAGES_RESOLVE = join(import.meta.dirname, "../../../test");

export const fixture = (name) => join(import.meta.dirname, "fixtures", name);

export function node(...args) {
  const options = { cwd: WHERE_PACKAGES_RESOLVE, encoding: "utf8", timeout: 100_000 } as const;
  const { stdout, stderr, status } = spawnSync(process.execPath, args, options);
  return { stdout, stderr, status };
}

/** Runs module code as a process, with the package's exports in scope. */
export function program(code, ...flags) {
  const imports = `import { ${Object.keys(fiber)} } from "@crystal-ts/fiber";
    import { STDOUT } from "@crystal-ts/core/stdio";`;
  return node(...flags, "--input-type=module", "-e", `${imports}\n${code}`);
}

/** What a promise rejects with. */
export function raised(promise) {
  return promise.then(
    () => Promise.reject(new Error("Nothing was raised")),
    (error) => error,
  );
}

export async function until(condition) {
  while (!condition()) await fiber.sleep(0.005);
}
