import { encodeUtf8 } from "./utf8.js";

// Unicode 17's control, format, separator, surrogate and private-use characters, less the space.
// Spelled out because `\p{…}` follows the engine's Unicode version; `char`'s tests check the list.
const UNPRINTABLE =
  "\\0-\\x1f\\x7f-\\xa0\\xad\\u0600-\\u0605\\u061c\\u06dd\\u070f\\u0890\\u0891\\u08e2\\u1680" +
  "\\u180e\\u2000-\\u200f\\u2028-\\u202f\\u205f-\\u2064\\u2066-\\u206f\\u3000\\u{d800}-\\uf8ff" +
  "\\ufeff\\ufff9-\\ufffb\\u{110bd}\\u{110cd}\\u{13430}-\\u{1343f}\\u{1bca0}-\\u{1bca3}" +
  "\\u{1d173}-\\u{1d17a}\\u{e0001}\\u{e0020}-\\u{e007f}\\u{f0000}-\\u{ffffd}\\u{100000}-\\u{10fffd}";

const ESCAPED_IN_STRING = /* @__PURE__ */ new RegExp(`["\\\\${UNPRINTABLE}]|#(?=\\{)`, "gu");
const ESCAPED_IN_CHAR = /* @__PURE__ */ new RegExp(`['\\\\${UNPRINTABLE}]`, "u");

const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  "\x07": "a",
  "\b": "b",
  "\x1b": "e",
  "\f": "f",
  "\n": "n",
  "\r": "r",
  "\t": "t",
  "\v": "v",
  '"': '"',
  "'": "'",
  "#": "#",
  "\\": "\\",
};

const BARE_NAME = /^(?!_$)[A-Za-z_]\w*$/;
const BARE_OPERATOR =
  /^(?:&?(?:[-+]|\*\*?)|\/\/?|===?|[<>]=?|![=~]?|=~|[&|^~%_]|>>|<<|<=>|\[\][?=]?)$/;

function hex(value: number): string {
  return value.toString(16).toUpperCase();
}

export function unicodeEscape(codePoint: number): string {
  return codePoint > 0xffff ? `\\u{${hex(codePoint)}}` : `\\u${hex(codePoint).padStart(4, "0")}`;
}

function escapeChar(char: string): string {
  const short = SHORT_ESCAPES[char];
  if (short !== undefined) return `\\${short}`;
  const codePoint = char.codePointAt(0) as number;
  if (codePoint < 0xd800 || codePoint > 0xdfff) return unicodeEscape(codePoint);
  return Array.from(encodeUtf8(char), (byte) => `\\x${hex(byte)}`).join("");
}

/** `text` as a Crystal string literal. */
export function quoteString(text: string): string {
  return `"${text.replace(ESCAPED_IN_STRING, escapeChar)}"`;
}

/** A code point as a Crystal char literal. */
export function quoteChar(codePoint: number): string {
  if (codePoint === 0) return "'\\0'";
  return `'${String.fromCodePoint(codePoint).replace(ESCAPED_IN_CHAR, escapeChar)}'`;
}

/** A named tuple's key, quoted where a literal would need it. */
export function quoteKey(key: string): string {
  return BARE_NAME.test(key) ? key : quoteString(key);
}

/** `name` as a Crystal symbol literal. */
export function quoteSymbol(name: string): string {
  return `:${BARE_OPERATOR.test(name) ? name : quoteKey(name)}`;
}
