import { Options } from "../options.js";
import type { CharSet } from "../unicode/char-set.js";
import { checkBacktracking } from "./backtracking.js";
import { check } from "./check.js";
import { parse } from "./parse.js";
import { canBeEmpty, DECLINED, type Node, type Pattern } from "./tree.js";

const MAX_SOURCE_LENGTH = 20_000;

/** A pattern that means the same to a RegExp as to PCRE2. */
export interface Translation extends Pattern {
  readonly alwaysSet: ReadonlySet<number>;
  /**
   * The class that the pattern opens by repeating without limit, as in `\w+@` or `.*x`. Once it
   * has failed at one member of a run, it fails at all the later ones.
   */
  readonly openingRun: CharSet | null;
}

function openingRun(node: Node, canFailLater: boolean): CharSet | null {
  if (node.kind === "group") return openingRun(node.body, canFailLater);
  if (node.kind === "repeat") {
    return canFailLater && node.max === Infinity && node.body.kind === "set" ? node.body.set : null;
  }
  if (node.kind !== "sequence") return null;
  const [first, ...rest] = node.items;
  const canFail = (item: Node): boolean => item.kind !== "repeat" || !canBeEmpty(item);
  return first ? openingRun(first, canFailLater || rest.some(canFail)) : null;
}

/** Returns `null` on any doubt. */
export function translate(source: string, options: number): Translation | null {
  if (options & Options.FIRSTLINE || source.length > MAX_SOURCE_LENGTH) return null;
  try {
    const pattern = parse(source, options);
    const alwaysSet = check(pattern.root);
    checkBacktracking(pattern.root);
    const run = pattern.hasBackreference ? null : openingRun(pattern.root, false);
    return { ...pattern, alwaysSet, openingRun: run };
  } catch (thrown) {
    if (thrown === DECLINED) return null;
    throw thrown;
  }
}
