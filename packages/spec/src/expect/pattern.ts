import { bytesize, encodeUtf8, isValidEncoding, type RegexLike } from "@crystal-ts/core";
import { hasMethod } from "@crystal-ts/core/internal";

/** A Crystal `Regex`, or a JavaScript `RegExp`. */
export type Pattern = RegexLike | RegExp;

/** Where in a text a match must lie. */
export type Anchor = "anywhere" | "start" | "end";

// The values of `Regex::MatchOptions`, which this package cannot import.
const MATCH_OPTIONS = { anywhere: 0, start: 1, end: 2 };

export function isPattern(value: unknown): value is Pattern {
  return value instanceof RegExp || (hasMethod(value, "matches") && "source" in value);
}

export function occursIn(text: string, pattern: Pattern, anchor: Anchor = "anywhere"): boolean {
  if (!(pattern instanceof RegExp)) {
    const regex: { matches(text: string, settings: { options: number }): boolean } = pattern;
    return regex.matches(text, { options: MATCH_OPTIONS[anchor] });
  }
  // A copy, so that `lastIndex` is neither read nor changed.
  const flags = pattern.flags.replace(/[gy]/g, "") + (anchor === "start" ? "y" : "");
  const source = anchor === "end" ? `(?:${pattern.source})(?![\\s\\S])` : pattern.source;
  return new RegExp(source, flags).test(text);
}

export function hasText(text: string, part: string, anchor: Anchor = "anywhere"): boolean {
  // An invalid byte may be part of one of the text's characters, which only its bytes show.
  const isValid = isValidEncoding(part);
  const [haystack, needle] = isValid ? [text, part] : [bytesOf(text), bytesOf(part)];
  if (anchor === "start") return haystack.startsWith(needle);
  if (anchor === "end") return haystack.endsWith(needle);
  if (isValid) return haystack.includes(needle);
  let offset = 0;
  for (const character of text) {
    if (haystack.startsWith(needle, offset)) return true;
    offset += bytesize(character);
  }
  return false;
}

function bytesOf(text: string): string {
  return Array.from(encodeUtf8(text), (byte) => String.fromCharCode(byte)).join("");
}
