import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Runs an example as its own process, and returns the lines it printed. */
export function linesPrintedBy(program: URL): string[] {
  const args = ["--import", "tsx", fileURLToPath(program)];
  return execFileSync(process.execPath, args, { encoding: "utf8" }).trimEnd().split("\n");
}
