// Runs one of the report examples on the files named, or on its bundled sample.
// Usage: tsx examples/run.ts NAME [FILE...]
import { accessSync, constants, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { ARGV, abort } from "@crystal-ts/kernel";

const [name = "", ...files] = ARGV.splice(0);

// A report would otherwise meet a bad path half way, inside a fiber that others wait on.
function readable(file: string): string {
  // pnpm moves to the workspace's root, and keeps the caller's folder in INIT_CWD.
  const path = resolve(process.env.INIT_CWD ?? ".", file);
  try {
    accessSync(path, constants.R_OK);
  } catch (error) {
    abort(`Cannot read ${file}: ${(error as Error).message}`);
  }
  if (statSync(path).isDirectory()) abort(`Cannot read ${file}: it is a directory`);
  return path;
}

ARGV.push(
  ...(files.length > 0 ? files.map(readable) : [join(import.meta.dirname, name, "sample.txt")]),
);
await import(`./${name}/main.ts`);
