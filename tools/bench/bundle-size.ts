import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { ROOT, SCOPE } from "../workspace.js";

/** The minified and gzipped bytes of a browser bundle that imports one name, or none. */
export function bundleSize(packageName: string, exported?: string): number {
  const from = `"${SCOPE}${packageName}"`;
  const { outputFiles } = buildSync({
    stdin: {
      contents: exported ? `export { ${exported} } from ${from};` : `import ${from};`,
      resolveDir: join(ROOT, "tools"),
    },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    tsconfigRaw: {},
    write: false,
  });
  return gzipSync(outputFiles[0]?.contents ?? "", { level: 9 }).length;
}

/** The imports that are measured, with the bytes that the tests allow each. */
export const SIZE_BUDGETS: readonly (readonly [
  packageName: string,
  exported: string,
  bytes: number,
])[] = [
  ["core", "inspect", 3000],
  ["sprintf", "sprintf", 8000],
  ["uri", "URI", 8000],
  ["namedtuple", "namedTuple", 6500],
  ["char", "char", 16_000],
  ["regex-matchdata", "Regex", 40_000],
  ["time", "seconds", 50_000],
  ["time", "Time", 50_000],
];
