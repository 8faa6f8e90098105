import { ArgumentError } from "./errors.js";
import { Float } from "./float.js";
import { descend } from "./nesting.js";
import { inspect } from "./print/inspect.js";
import { hasMethod } from "./protocols.js";
import { encodeUtf8 } from "./text/utf8.js";

/**
 * A value that `compare` can order.
 * @crystal Comparable
 */
export type Comparable =
  number | bigint | string | Float | { compare(other: never): number } | readonly Comparable[];

/**
 * Crystal's `<=>`, ready for `sort`: numbers by value, strings by their bytes, arrays item by item,
 * and objects by their own `compare`. Raises `ArgumentError` for values with no order, such as NaN.
 *
 * @crystal Comparable#<=>
 * @example
 * [[10, "b"], [9, "z"], [10, "a"]].sort(compare); // => [[9, "z"], [10, "a"], [10, "b"]]
 */
export function compare(left: Comparable, right: Comparable): number {
  const a = left instanceof Float ? left.value : left;
  const b = right instanceof Float ? right.value : right;
  if (typeof a === "string" && typeof b === "string") return compareStrings(a, b);
  if (Array.isArray(a) && Array.isArray(b)) return descend(() => compareLists(a, b));
  if (hasMethod(a, "compare")) return a.compare(b as never) as number;
  if (isOrderedNumber(a) && isOrderedNumber(b)) return a < b ? -1 : Number(a > b);
  throw new ArgumentError(`Comparison of ${inspect(left)} and ${inspect(right)} failed`);
}

function isOrderedNumber(value: unknown): value is number | bigint {
  return typeof value === "bigint" || (typeof value === "number" && !Number.isNaN(value));
}

function compareStrings(a: string, b: string): number {
  // UTF-16 and UTF-8 order the same, except around surrogates.
  if (/[\ud800-\udfff]/.test(a) || /[\ud800-\udfff]/.test(b)) {
    return compareLists(encodeUtf8(a), encodeUtf8(b));
  }
  return a < b ? -1 : Number(a > b);
}

function compareLists(a: ArrayLike<Comparable>, b: ArrayLike<Comparable>): number {
  for (let index = 0; index < Math.min(a.length, b.length); index++) {
    const order = compare(a[index] as Comparable, b[index] as Comparable);
    if (order !== 0) return order;
  }
  return Math.sign(a.length - b.length);
}
