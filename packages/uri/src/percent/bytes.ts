// Percent-encoding over UTF-8 bytes: right for any text and lean on memory, but slow to start.
import { decodeUtf8, encodeUtf8 } from "@crystal-ts/core";
import type { BytePredicate } from "./byte-sets.js";

export const SPACE = 0x20;
const PERCENT = 0x25;
const PLUS = 0x2b;

/** Past this length, a result joined from small strings would take many times its own memory. */
export const SHORT_TEXT = 4096;

export const HEX_DIGITS = "0123456789ABCDEF";

function hexValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x57 : -1;
}

/** The byte that two hex digits spell, and a negative number for other characters. */
export function hexByte(high: number, low: number): number {
  return (hexValue(high) << 4) | hexValue(low);
}

export function encodeBytes(text: string, spaceToPlus: boolean, keeps: BytePredicate): string {
  const input = encodeUtf8(text);
  const output = new Uint8Array(input.length * 3);
  let size = 0;
  for (let at = 0; at < input.length; at++) {
    const byte = input[at] as number;
    if (spaceToPlus && byte === SPACE) {
      output[size++] = PLUS;
    } else if (byte < 0x80 && keeps(byte) && !(spaceToPlus && byte === PLUS)) {
      output[size++] = byte;
    } else {
      output[size++] = PERCENT;
      output[size++] = HEX_DIGITS.charCodeAt(byte >> 4);
      output[size++] = HEX_DIGITS.charCodeAt(byte & 0xf);
    }
  }
  return decodeUtf8(output.subarray(0, size));
}

export function decodeBytes(text: string, plusToSpace: boolean, keeps?: BytePredicate): string {
  // Decoding never lengthens the text, so it is done in place.
  const bytes = encodeUtf8(text);
  let size = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] as number;
    const escaped = byte === PERCENT ? hexByte(bytes[at + 1] ?? 0, bytes[at + 2] ?? 0) : -1;
    if (escaped >= 0x80 || (escaped >= 0 && !keeps?.(escaped))) {
      bytes[size++] = escaped;
      at += 2;
    } else {
      bytes[size++] = plusToSpace && byte === PLUS ? SPACE : byte;
    }
  }
  return decodeUtf8(bytes.subarray(0, size));
}
