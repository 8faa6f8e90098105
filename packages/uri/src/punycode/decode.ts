// RFC 3492, section 6.2. The `punycode` package rejects text that Crystal reads (a leading hyphen,
// non-ASCII literals), returns surrogates that Crystal rejects, and hides the faulty code point.
import { ArgumentError, OverflowError } from "@crystal-ts/core";
import { scrub } from "../text.js";
import { checkLength } from "./limit.js";

const BASE = 36;
const T_MIN = 1;
const T_MAX = 26;
const SKEW = 38;
const DAMP = 700;
const INITIAL_BIAS = 72;

export function decodePunycode(text: string): string {
  checkLength(text);
  const hyphen = text.lastIndexOf("-");
  const chars = [...scrub(text.slice(0, Math.max(hyphen, 0)))];
  let codePoint = 0x80;
  let bias = INITIAL_BIAS;
  let position = 0;
  for (let at = hyphen + 1; at < text.length; ) {
    const previous = position;
    for (let weight = 1, step = BASE; ; step += BASE) {
      const digit = digitValue(text.charAt(at++));
      position = int32(position + digit * weight);
      const threshold = Math.min(Math.max(step - bias, T_MIN), T_MAX);
      if (digit < threshold) break;
      weight = int32(weight * (BASE - threshold));
    }
    const size = chars.length + 1;
    bias = nextBias(Math.floor((position - previous) / (previous === 0 ? DAMP : 2)), size);
    codePoint = int32(codePoint + Math.floor(position / size));
    position %= size;
    chars.splice(position++, 0, charOf(codePoint));
  }
  return chars.join("");
}

/** Letters count from 0 and digits from 26: base 36 turned by ten places. */
function digitValue(char: string): number {
  const value = Number.parseInt(char, BASE);
  if (Number.isNaN(value)) throw new ArgumentError("Invalid input");
  return (value + BASE - 10) % BASE;
}

function nextBias(dampedDelta: number, size: number): number {
  let delta = dampedDelta + Math.floor(dampedDelta / size);
  let bias = 0;
  for (; delta > ((BASE - T_MIN) * T_MAX) / 2; bias += BASE) {
    delta = Math.floor(delta / (BASE - T_MIN));
  }
  return bias + Math.floor(((BASE - T_MIN + 1) * delta) / (delta + SKEW));
}

function int32(value: number): number {
  if (value >= 2 ** 31) throw new OverflowError();
  return value;
}

function charOf(codePoint: number): string {
  if (codePoint > 0x10ffff || (codePoint >= 0xd800 && codePoint <= 0xdfff)) {
    throw new ArgumentError(`0x${codePoint.toString(16)} out of char range`);
  }
  return String.fromCodePoint(codePoint);
}
