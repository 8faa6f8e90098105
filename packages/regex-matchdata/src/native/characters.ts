// Reads the parts of a pattern that match exactly one character.
import { withOtherCases } from "../unicode/case.js";
import { type CharSet, complement, span, union } from "../unicode/char-set.js";
import { type ClassName, namedClass, posixClass, property } from "../unicode/properties.js";
import type { Scanner } from "./scanner.js";
import { decline } from "./tree.js";

const CLASS_ESCAPES: Readonly<Record<string, ClassName>> = {
  d: "digit",
  h: "blank",
  s: "space",
  v: "vertical",
  w: "word",
};
const CONTROL_ESCAPES: Readonly<Record<string, number>> = {
  a: 7,
  b: 8,
  e: 27,
  f: 12,
  n: 10,
  r: 13,
  t: 9,
};

const PROPERTY = /([pP])(?:\{(\^?)([^}]{1,40})\}|([A-Za-z]))/y;
const HEXADECIMAL = /x(?:\{([\da-fA-F]+)\}|([\da-fA-F]{1,2}))/y;
const OCTAL = /o\{([0-7]+)\}|(0[0-7]{0,2}|[1-3][0-7]{2}(?!\d))/y;
const CONTROL = /c([ -~])/y;
const POSIX = /\[:(\^?)([a-z]+):\]/y;
/** What PCRE2 takes for a POSIX class or a collating element, once past the `[`. */
const LIKE_POSIX = /([:.=])(?:\\[\]\\]|\\(?![\]\\])|(?!\[\1)[^\]\\])*?\1\]/y;
const RANGE_HYPHEN = /-(?!\])/y;

function numericEscape(scanner: Scanner): number | null {
  const hexadecimal = scanner.take(HEXADECIMAL);
  const [, braced, bare = ""] = hexadecimal ?? scanner.take(OCTAL) ?? [];
  const value = Number.parseInt(braced ?? bare, hexadecimal ? 16 : 8);
  if (value > 0x10ffff || (value >= 0xd800 && value <= 0xdfff)) decline();
  return Number.isNaN(value) ? null : value;
}

/** Reads what follows a backslash: one character, or a class that case does not affect. */
export function readEscape(scanner: Scanner): number | CharSet {
  const named = scanner.take(PROPERTY);
  if (named !== null) {
    const set = property((named[3] ?? named[4]) as string) ?? decline();
    return (named[1] === "P") === (named[2] === "^") ? set : complement(set);
  }
  const control = scanner.take(CONTROL)?.[1];
  if (control !== undefined) return control.toUpperCase().charCodeAt(0) ^ 0x40;
  const numeric = numericEscape(scanner);
  if (numeric !== null) return numeric;

  const letter = scanner.peek();
  const codePoint = scanner.takeCodePoint();
  if (!/[\dA-Za-z]/.test(letter)) return codePoint;
  const name = CLASS_ESCAPES[letter.toLowerCase()];
  if (name === undefined) return CONTROL_ESCAPES[letter] ?? decline();
  return letter >= "a" ? namedClass(name) : complement(namedClass(name));
}

function readMember(scanner: Scanner): number | CharSet {
  const [, negation, name] = scanner.take(POSIX) ?? [];
  if (name !== undefined) {
    const set = posixClass(name) ?? decline();
    if (negation === "") return set;
    // Negated, these two change how PCRE2 treats the rest of the class above U+00FF.
    return name === "ascii" || name === "xdigit" ? decline() : complement(set);
  }
  if (scanner.skip("\\")) return readEscape(scanner);
  if (!scanner.skip("[")) return scanner.takeCodePoint();
  return scanner.sees(LIKE_POSIX) ? decline() : 0x5b;
}

/** Reads a bracketed class, from just past its `[`. */
export function readClass(scanner: Scanner, ignoresCase: boolean): CharSet {
  if (scanner.sees(LIKE_POSIX)) decline();
  const isNegated = scanner.skip("^");
  const written: CharSet[] = [];
  const named: CharSet[] = [];
  do {
    const first = readMember(scanner);
    if (scanner.take(RANGE_HYPHEN) !== null) {
      const last = readMember(scanner);
      if (typeof first !== "number" || typeof last !== "number" || last < first) decline();
      written.push(span(first, last));
    } else if (typeof first === "number") written.push(span(first));
    else named.push(first);
  } while (!scanner.skip("]"));
  const set = union([...named, ignoresCase ? withOtherCases(union(written)) : union(written)]);
  return isNegated ? complement(set) : set;
}
