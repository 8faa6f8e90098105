import { descend } from "./nesting.js";
import { isSlice } from "./print/shape.js";
import { hasMethod, type NamedEntries, namedEntries } from "./protocols.js";

type Pair = readonly [unknown, unknown];

const inProgress: Pair[] = [];

/**
 * Crystal's `==`: numbers by value, collections by content, and objects by their own `equals` or
 * else by identity.
 *
 * @crystal Object#==
 * @example
 * equals([1, { a: 2n }], [float(1), { a: 2 }]); // => true
 * equals(0, ""); // => false
 */
export function equals(left: unknown, right: unknown): boolean {
  if (typeof left !== "object" || left === null) return primitiveEquals(left, right);
  // Meeting a pair inside itself shows no difference; any there is shows up elsewhere.
  if (inProgress.some(([a, b]) => a === left && b === right)) return true;
  inProgress.push([left, right]);
  try {
    return descend(() => objectEquals(left, right));
  } finally {
    inProgress.pop();
  }
}

function primitiveEquals(left: unknown, right: unknown): boolean {
  if (left == null && right == null) return true;
  if (typeof right === "object" && right !== null) {
    return hasMethod(right, "equals") && !isSlice(right) && equals(right, left);
  }
  // biome-ignore lint/suspicious/noDoubleEquals: compares a number with a bigint exactly
  return isNumeric(left) && isNumeric(right) ? left == right : left === right;
}

function isNumeric(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

function objectEquals(left: object, right: unknown): boolean {
  if (isSlice(left)) return isSlice(right) && listEquals(left, right);
  if (hasMethod(left, "equals")) return left.equals(right) === true;
  if (Array.isArray(left)) return Array.isArray(right) && listEquals(left, right);
  if (left instanceof Map) return right instanceof Map && mapEquals(left, right);
  if (left instanceof Set) {
    return right instanceof Set && mapEquals(new Map(left.entries()), new Map(right.entries()));
  }
  if (left instanceof Date) return right instanceof Date && left.getTime() === right.getTime();
  const entries = namedEntries(left);
  return entries === null ? left === right : namedEquals(entries, namedEntries(right));
}

function listEquals(left: ArrayLike<unknown>, right: ArrayLike<unknown>): boolean {
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) {
    if (!equals(left[index], right[index])) return false;
  }
  return true;
}

/** Whether two named tuples have the same keys, in any order, with equal values. */
export function namedEquals(left: NamedEntries, right: NamedEntries | null): boolean {
  if (left.length !== right?.length) return false;
  const values = new Map(right);
  return left.every(([key, value]) => values.has(key) && equals(value, values.get(key)));
}

function mapEquals(left: Map<unknown, unknown>, right: Map<unknown, unknown>): boolean {
  if (left.size !== right.size) return false;
  // A `Map` finds keys by identity, so those it misses are searched for by value.
  const unmatched = new Set([...right].filter(([key]) => !left.has(key)));
  for (const entry of left) {
    const [key, value] = entry;
    if (!(right.has(key) ? equals(value, right.get(key)) : takeEqual(unmatched, entry)))
      return false;
  }
  return true;
}

function takeEqual(candidates: Set<Pair>, entry: Pair): boolean {
  for (const candidate of candidates) {
    if (listEquals(entry, candidate)) return candidates.delete(candidate);
  }
  return false;
}
