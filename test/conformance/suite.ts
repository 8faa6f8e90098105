import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import {
  type Case,
  type KnownDifference,
  type Ops,
  parseCases,
  replay,
  type Verdict,
} from "./replay.js";

const CASES = fileURLToPath(new URL("cases/", import.meta.url));
const packageOf = (file: string): string => file.slice(0, file.indexOf("."));

export const KNOWN_DIFFERENCES: readonly KnownDifference[] = JSON.parse(
  readFileSync(new URL("known-differences.json", import.meta.url), "utf8"),
);

/** The packages that have cases, in `cases/PACKAGE.jsonl` and `cases/PACKAGE.TOPIC.jsonl`. */
export const SUITES: readonly string[] = [...new Set(readdirSync(CASES).map(packageOf))];

export function caseFiles(name: string): string[] {
  return readdirSync(CASES).flatMap((file) => (packageOf(file) === name ? [CASES + file] : []));
}

export function casesOf(name: string): Case[] {
  return caseFiles(name).flatMap((file) => parseCases(readFileSync(file, "utf8")));
}

export function differencesOf(name: string): KnownDifference[] {
  return KNOWN_DIFFERENCES.filter((difference) => difference.package === name);
}

export async function runSuite(name: string): Promise<Verdict> {
  const { ops }: { ops: Ops } = await import(`./ops/${name}.ts`);
  return replay(casesOf(name), ops, differencesOf(name));
}
