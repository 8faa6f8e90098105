import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Options } from "tsup";
import { type ExportTarget, manifestOf, packagePath, ROOT } from "../workspace.js";

// Not a `tsconfig.json`: Bun and esbuild would apply its `paths` to the built files too.
export const BUILD_TSCONFIG: string = join(ROOT, "tsconfig.build.json");

function targetFiles(target: ExportTarget): string[] {
  return typeof target === "string" ? [target] : Object.values(target).flatMap(targetFiles);
}

/** Each `x` for which the package exports `dist/x.js`, which is built from `src/x.ts`. */
export function exportedEntries(name: string): string[] {
  return targetFiles(manifestOf(name).exports).flatMap(
    (file) => file.match(/(?<=^\.\/dist\/).+(?=\.js$)/) ?? [],
  );
}

/** The one tsup configuration. */
export function buildOptions(name: string, outDir: string): Options {
  const { dependencies, peerDependencies } = manifestOf(name);
  // Files that are loaded by path, such as a worker's, are named `*.entry.ts`.
  const loadedByPath = readdirSync(packagePath(name, "src")).flatMap(
    (file) => file.match(/.+\.entry(?=\.ts$)/) ?? [],
  );
  const entries = [...exportedEntries(name), ...loadedByPath];
  return {
    config: false,
    entry: Object.fromEntries(
      entries.map((entry) => [entry, packagePath(name, "src", `${entry}.ts`)]),
    ),
    external: [/^node:/, ...Object.keys({ ...dependencies, ...peerDependencies })],
    outDir,
    format: "esm",
    target: "es2022",
    platform: "neutral",
    removeNodeProtocol: false,
    sourcemap: true,
    silent: true,
    tsconfig: BUILD_TSCONFIG,
  };
}
