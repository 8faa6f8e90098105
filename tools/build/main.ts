// Builds each package whose sources changed into its `dist`, and then the root package.
// Usage: pnpm build [PACKAGE...]
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { chosen, filesIn, PACKAGES, packagePath, ROOT, siblingsOf } from "../workspace.js";
import { buildOptions } from "./config.js";
import { assembleUmbrella } from "./umbrella.js";

const STAMPS = join(ROOT, ".cache/build");
const SHARED_INPUTS = [
  "tools/build/config.ts",
  "tools/build/declarations.ts",
  "tsconfig.base.json",
  "tsconfig.build.json",
];

const { positionals } = parseArgs({ allowPositionals: true });

function fingerprint(name: string): string {
  const hash = createHash("sha256");
  const own = [packagePath(name, "package.json"), ...filesIn(packagePath(name, "src"))];
  for (const file of [...SHARED_INPUTS.map((input) => join(ROOT, input)), ...own]) {
    hash.update(file).update(readFileSync(file));
  }
  // Inferred declarations can change with a dependency's.
  for (const sibling of siblingsOf(name)) hash.update(fingerprint(sibling));
  return hash.digest("hex");
}

async function buildIfStale(name: string): Promise<void> {
  const dist = packagePath(name, "dist");
  const stampFile = join(STAMPS, name);
  const stamp = fingerprint(name);
  if (existsSync(dist) && existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp)
    return;

  // Built aside and swapped in, so that a failed build leaves the last good one.
  const draft = `${dist}.${process.pid}`;
  try {
    const { build } = await import("tsup");
    await build(buildOptions(name, draft));
    const { writeDeclarations } = await import("./declarations.js");
    writeDeclarations(name, draft);
    rmSync(dist, { recursive: true, force: true });
    renameSync(draft, dist);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  writeFileSync(stampFile, stamp);
  console.error(`built ${name}`);
}

mkdirSync(STAMPS, { recursive: true });
for (const name of chosen(positionals, PACKAGES)) await buildIfStale(name);
if (positionals.length === 0) assembleUmbrella();
