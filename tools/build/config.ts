import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Options } from "tsup";
import { type ExportTarget, manifestOf, packagePath, ROOT } from "../workspace.js";

function targetFiles(target: ExportTarget): string[] {
  return typeof target === "string" ? [target] : Object.values(target).flatMap(targetFiles);
}

/** The one tsup configuration. `dist/x.js` in a package's `exports` is built from `src/x.ts`. */
export function buildOptions(name: string, outDir: string, withTypes: boolean): Options {
  const { exports, dependencies, peerDependencies } = manifestOf(name);
  const source = (entry: string): [string, string] => [
    entry,
    packagePath(name, "src", `${entry}.ts`),
  ];
  const exported = targetFiles(exports).flatMap(
    (file) => file.match(/(?<=^\.\/dist\/).+(?=\.js$)/) ?? [],
  );
  // Files that are loaded by path, such as a worker's, are named `*.entry.ts`.
  const loadedByPath = readdirSync(packagePath(name, "src")).flatMap(
    (file) => file.match(/.+\.entry(?=\.ts$)/) ?? [],
  );
  return {
    config: false,
    entry: Object.fromEntries([...exported, ...loadedByPath].map(source)),
    dts: withTypes && { entry: Object.fromEntries(exported.map(source)) },
    external: [/^node:/, ...Object.keys({ ...dependencies, ...peerDependencies })],
    outDir,
    format: "esm",
    target: "es2022",
    platform: "neutral",
    removeNodeProtocol: false,
    sourcemap: true,
    silent: true,
    tsconfig: join(ROOT, "packages/tsconfig.json"),
  };
}
