import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export type ExportTarget = string | { readonly [condition: string]: ExportTarget };

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly exports: Readonly<Record<string, ExportTarget>>;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
}

export const ROOT: string = fileURLToPath(new URL("..", import.meta.url));
export const SCOPE = "@crystal-ts/";
export const PACKAGES: readonly string[] = readdirSync(join(ROOT, "packages"), {
  withFileTypes: true,
})
  .filter((entry) => entry.isDirectory() && entry.name !== "node_modules")
  .map((entry) => entry.name);

export function packagePath(name: string, ...parts: string[]): string {
  return join(ROOT, "packages", name, ...parts);
}

export function manifestOf(name: string): Manifest {
  return JSON.parse(readFileSync(packagePath(name, "package.json"), "utf8"));
}

/** The workspace packages that `name` depends on directly. */
export function siblingsOf(name: string): string[] {
  return Object.keys(manifestOf(name).dependencies ?? {})
    .filter((dependency) => dependency.startsWith(SCOPE))
    .map((dependency) => dependency.slice(SCOPE.length));
}

/** Every file below `folder`, as sorted absolute paths. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

/** The names asked for on a command line, or all of `known` when none is. */
export function chosen(asked: readonly string[], known: readonly string[]): readonly string[] {
  const unknown = asked.filter((name) => !known.includes(name));
  if (unknown.length === 0) return asked.length > 0 ? asked : known;
  console.error(`Unknown name: ${unknown.join(", ")}. Choose from: ${known.join(", ")}.`);
  process.exit(2);
}
