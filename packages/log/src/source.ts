import { ArgumentError, type ClassOf, className, inspect } from "@crystal-ts/core";
import { isPlainObject, underscore } from "@crystal-ts/core/internal";
import type { SeverityLike } from "./severity.js";

/** A level for `Log.for`, alone or as a named argument. */
export type LevelOption =
  SeverityLike | { readonly level?: SeverityLike | null | undefined } | null;

export function levelOf(option: LevelOption | undefined): SeverityLike | null | undefined {
  return (isPlainObject(option) ? option.level : option) as SeverityLike | null | undefined;
}

/** A source as it is, or a class's name without its type arguments, as dotted snake case. */
export function sourceOf(source: string | ClassOf): string {
  if (typeof source === "string") return source;
  if (typeof source?.name !== "string") {
    throw new ArgumentError(`A log source must be a string or a class, not ${inspect(source)}`);
  }
  const [name = ""] = className(source).split("(", 1);
  return underscore(name).replaceAll("::", ".");
}

export function isBlank(text: string): boolean {
  return /^[\t-\r\p{Z}]*$/u.test(text);
}

/** The patterns in a comma-separated list, without the spaces around them. */
export function splitPatterns(list: string): string[] {
  return list.split(",").map((pattern) => pattern.trim());
}

export function matchesPattern(source: string, pattern: string): boolean {
  if (pattern === "*" || pattern === source) return true;
  return pattern.endsWith(".*") && `${source}.`.startsWith(pattern.slice(0, -1));
}
