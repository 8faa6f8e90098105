import { ArgumentError, inspect } from "@crystal-ts/core";
import { basicPlane, type Char, intern } from "./char.js";
import { codePoints, isScalar } from "./code-points.js";

/**
 * A char literal: `char("a")` is Crystal's `'a'`. The text must be exactly one code point.
 *
 * @crystal Char
 * @example
 * char("😀").ord; // => 128512
 * char("ab"); // raises ArgumentError: Expected exactly one character, not "ab"
 */
export function char(text: string): Char {
  // One UTF-16 unit that already has its `Char` needs no further checks.
  if (typeof text !== "string" || text.length !== 1) return soleChar(text);
  return basicPlane[text.charCodeAt(0)] ?? soleChar(text);
}

function soleChar(text: string): Char {
  const ord = (typeof text === "string" ? text.codePointAt(0) : null) ?? -1;
  if (isScalar(ord) && text.length === (ord > 0xffff ? 2 : 1)) return intern(ord);
  throw new ArgumentError(`Expected exactly one character, not ${inspect(text)}`);
}

/**
 * The characters of a string, with `Char.REPLACEMENT` for each invalid byte.
 *
 * @crystal String#chars
 * @example
 * chars("a😀"); // => ['a', '😀']
 */
export function chars(text: string): Char[] {
  return codePoints(text).map(intern);
}
