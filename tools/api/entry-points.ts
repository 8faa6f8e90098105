import { posix } from "node:path";
import { type ExportTarget, manifestOf, PACKAGES, packagePath } from "../workspace.js";

export interface EntryPoint {
  /** The package's folder name. */
  readonly name: string;
  /** What follows `@crystal-ts/` or `crystal-ts/` in an import. */
  readonly path: string;
  readonly target: ExportTarget;
  /** The absolute path of its declarations. */
  readonly types: string;
}

function declarations(target: ExportTarget): string[] {
  if (typeof target === "string") return target.endsWith(".d.ts") ? [target] : [];
  return Object.values(target).flatMap(declarations);
}

/** Every entry point that users may import. */
export function publicEntryPoints(): EntryPoint[] {
  return PACKAGES.flatMap((name) =>
    Object.entries(manifestOf(name).exports).flatMap(([subpath, target]) => {
      const [types] = declarations(target);
      if (types === undefined || subpath.startsWith("./internal")) return [];
      return [{ name, path: posix.join(name, subpath), target, types: packagePath(name, types) }];
    }),
  );
}
