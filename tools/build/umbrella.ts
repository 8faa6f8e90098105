// The root package, `crystal-ts`, holds a copy of every package's build under `dist/NAME`.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { publicEntryPoints } from "../api/entry-points.js";
import { type ExportTarget, filesIn, PACKAGES, packagePath, ROOT } from "../workspace.js";

const SIBLING_IMPORT =
  /^(?! *(?:\*|\/\/))(.*?\b(?:from |import[ (]))["']@crystal-ts\/([\w-]+)(?:\/([\w-]+))?["']/gm;

function moved(name: string, target: ExportTarget): ExportTarget {
  if (typeof target === "string") return target.replace("./dist/", `./dist/${name}/`);
  return Object.fromEntries(Object.entries(target).map(([key, each]) => [key, moved(name, each)]));
}

/** What the root's `exports` must be: every public entry point of every package. */
export function umbrellaExports(): Record<string, ExportTarget> {
  const entries = publicEntryPoints().map(({ name, path, target }) => [
    `./${path}`,
    moved(name, target),
  ]);
  return { ...Object.fromEntries(entries), "./package.json": "./package.json" };
}

export function assembleUmbrella(): void {
  const dist = join(ROOT, "dist");
  rmSync(dist, { recursive: true, force: true });
  for (const name of PACKAGES) {
    for (const file of filesIn(packagePath(name, "dist"))) {
      const copy = join(dist, name, relative(packagePath(name, "dist"), file));
      const up = relative(dirname(copy), dist).replaceAll(sep, "/");
      const text = readFileSync(file, "utf8");
      const pointAtCopy = (_: string, keyword: string, sibling: string, entry = "index"): string =>
        `${keyword}"${up}/${sibling}/${entry}.js"`;
      mkdirSync(dirname(copy), { recursive: true });
      writeFileSync(copy, file.endsWith(".map") ? text : text.replace(SIBLING_IMPORT, pointAtCopy));
    }
  }
}
