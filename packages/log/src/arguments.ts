import { ArgumentError, inspect } from "@crystal-ts/core";
import { hasMethod, isPlainObject } from "@crystal-ts/core/internal";
import type { Backend } from "./backends/backend.js";
import type { Router } from "./router.js";
import { Severity, type SeverityLike } from "./severity.js";

/** The arguments of `Log.setup` or `Log.capture`, by name. */
interface Arguments<Block> {
  source?: string | null;
  sources?: string | null;
  level?: SeverityLike | null;
  backend?: Backend | null;
  builder?: Router | null;
  block?: Block;
}

/** Sorts out arguments whose types tell them apart, as Crystal's overloads do. */
export function nameArguments<Block>(args: readonly unknown[]): Arguments<Block> {
  const named: Arguments<Block> = {};
  const words: (string | Severity)[] = [];
  let hasBareBackend = false;
  for (const arg of args) {
    if (typeof arg === "string" || arg instanceof Severity) words.push(arg);
    else if (typeof arg === "function") named.block = arg as Block;
    else if (hasMethod(arg, "dispatch")) [named.backend, hasBareBackend] = [arg as Backend, true];
    else if (isPlainObject(arg)) Object.assign(named, arg);
    else if (arg != null)
      throw new ArgumentError(`Expected a source, level or backend, not ${inspect(arg)}`);
  }
  const [first, second] = words;
  if (first === undefined) return named;
  // Crystal tells `:info` from `"info"`. Here a lone word is a level if it can be nothing else.
  const isLevel =
    second === undefined && named.level == null && (hasBareBackend || isSeverity(first));
  if (isLevel) return { ...named, level: first as SeverityLike };
  const source = first as string;
  return { ...named, source, sources: source, level: (second as SeverityLike) ?? named.level };
}

function isSeverity(word: string | Severity): boolean {
  return word instanceof Severity || Severity.parseOrNull(word)?.symbol === word;
}
