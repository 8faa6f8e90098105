import { isValidEncoding } from "@crystal-ts/core";
import { utf8Width } from "@crystal-ts/core/internal";
import { decodeBytes, hexByte, SHORT_TEXT } from "./bytes.js";

/** Turns each `%XX` into its byte. A malformed escape stays as it is. */
export function percentDecode(text: string, plusToSpace: boolean): string {
  let percent = text.indexOf("%");
  let plus = plusToSpace ? text.indexOf("+") : -1;
  if (percent < 0 && plus < 0) return text;
  if (text.length > SHORT_TEXT) return decodeBytes(text, plusToSpace);
  let decoded = "";
  let copied = 0;
  let hasInvalidByte = false;
  while (percent >= 0 || plus >= 0) {
    if (plus >= 0 && (percent < 0 || plus < percent)) {
      decoded += `${text.slice(copied, plus)} `;
      copied = plus + 1;
      plus = text.indexOf("+", copied);
      continue;
    }
    const byte = escapedByte(text, percent);
    if (byte >= 0) {
      const codePoint = byte < 0x80 ? byte : escapedCodePoint(text, percent, byte);
      hasInvalidByte ||= codePoint === 0xdc00 + byte;
      decoded += text.slice(copied, percent) + String.fromCodePoint(codePoint);
      copied = percent + 3 * utf8Width(codePoint);
    }
    percent = text.indexOf("%", byte < 0 ? percent + 1 : copied);
  }
  // An escaped byte and an unescaped one may make a character together.
  if (hasInvalidByte && !isValidEncoding(text)) return decodeBytes(text, plusToSpace);
  return decoded + text.slice(copied);
}

function escapedByte(text: string, at: number): number {
  return text[at] === "%" ? hexByte(text.charCodeAt(at + 1), text.charCodeAt(at + 2)) : -1;
}

/** The character whose escaped UTF-8 starts at `at`, or else the stand-in for its first byte. */
function escapedCodePoint(text: string, at: number, lead: number): number {
  const width = Math.clz32(~lead << 24);
  let codePoint = lead & (0x7f >> width);
  for (let index = 1; index < width; index++) {
    const byte = escapedByte(text, at + 3 * index);
    if (byte >> 6 !== 0b10) return 0xdc00 + lead;
    codePoint = (codePoint << 6) | (byte & 0x3f);
  }
  const isScalar = codePoint < 0xd800 || (codePoint > 0xdfff && codePoint <= 0x10ffff);
  return width > 1 && isScalar && utf8Width(codePoint) === width ? codePoint : 0xdc00 + lead;
}
