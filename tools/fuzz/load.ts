import { readdirSync } from "node:fs";
import { basename } from "node:path";
import type { Target } from "./target.js";

export const TARGETS: readonly string[] = readdirSync(new URL("targets", import.meta.url)).map(
  (file) => basename(file, ".ts"),
);

export async function loadTarget(name: string): Promise<Target> {
  return (await import(`./targets/${name}.ts`)).target;
}

/** Runs one input. Returns the name of a documented exception, and lets any other through. */
export function feed(target: Target, input: unknown): string | null {
  try {
    target.run(input);
    return null;
  } catch (error) {
    if (error instanceof Error && target.raises.includes(error.name)) return error.name;
    throw error;
  }
}
