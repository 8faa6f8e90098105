// Finds the TypeScript examples in the READMEs, the docs and the doc comments.
import { existsSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { filesIn, PACKAGES, packagePath, ROOT } from "../../tools/workspace.js";

export interface Example {
  /** File and line. */
  readonly place: string;
  /** The package it documents, or "docs". */
  readonly owner: string;
  /** A fence marked `ts program` runs as its own process, and one marked `ts spec` under vitest. */
  readonly kind: "snippet" | "program" | "spec";
  /** Doc comments leave their imports out; Markdown examples are whole. */
  readonly needsImports: boolean;
  readonly code: string;
  /** What a program prints: the `text` fence right after it. */
  readonly output?: string;
}

const FENCE =
  /^```(?:ts|typescript)(?: (program|spec))?\n([\s\S]*?)^```\n(?:\n```text\n([\s\S]*?)^```)?/gm;
const DOC_EXAMPLE = /^ *\* @example(?: (program|spec))?\n((?: *\*(?!\/| @).*\n)+)/gm;

function examplesIn(file: string, owner: string): Example[] {
  if (!existsSync(file)) return [];
  const text = readFileSync(file, "utf8");
  const isSource = file.endsWith(".ts");
  return Array.from(text.matchAll(isSource ? DOC_EXAMPLE : FENCE), (found) => ({
    place: `${relative(ROOT, file)}:${text.slice(0, found.index).split("\n").length}`,
    owner,
    kind: found[1] ?? "snippet",
    needsImports: isSource,
    code: isSource ? found[2].replace(/^ *\* ?/gm, "") : found[2],
    output: found[3],
  }));
}

export function allExamples(): Example[] {
  const docs = existsSync(join(ROOT, "docs")) ? filesIn(join(ROOT, "docs")) : [];
  const pages = [join(ROOT, "README.md"), ...docs.filter((file) => file.endsWith(".md"))];
  return [
    ...pages.flatMap((file) => examplesIn(file, "docs")),
    ...PACKAGES.flatMap((name) =>
      [packagePath(name, "README.md"), ...filesIn(packagePath(name, "src"))].flatMap((file) =>
        examplesIn(file, name),
      ),
    ),
  ];
}
