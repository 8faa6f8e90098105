import { utf8Width } from "@crystal-ts/core/internal";
import { decodeBytes, hexByte, PERCENT, SHORT_TEXT } from "./bytes.js";

/** Turns each `%XX` into its byte. A malformed escape stays as it is. */
export function percentDecode(text: string, plusToSpace: boolean): string {
  let percent = text.indexOf("%");
  let plus = plusToSpace ? text.indexOf("+") : -1;
  if (percent < 0 && plus < 0) return text;
  if (text.length > SHORT_TEXT) return decodeBytes(text, plusToSpace);
  let decoded = "";
  let copied = 0;
  while (percent >= 0 || plus >= 0) {
    if (plus >= 0 && (percent < 0 || plus < percent)) {
      decoded += `${text.slice(copied, plus)} `;
      copied = plus + 1;
      plus = text.indexOf("+", copied);
      continue;
    }
    const codePoint = escapedCodePoint(text, percent);
    if (codePoint < 0) return decodeBytes(text, plusToSpace);
    if (copied < percent) decoded += text.slice(copied, percent);
    decoded +=
      codePoint > 0xffff ? String.fromCodePoint(codePoint) : String.fromCharCode(codePoint);
    copied = percent + 3 * utf8Width(codePoint);
    percent = text.indexOf("%", copied);
  }
  return decoded + text.slice(copied);
}

function escapedByte(text: string, at: number): number {
  const isEscape = at + 2 < text.length && text.charCodeAt(at) === PERCENT;
  return isEscape ? hexByte(text.charCodeAt(at + 1), text.charCodeAt(at + 2)) : -1;
}

/** The character whose escaped UTF-8 starts at `at`, and a negative number if there is none. */
function escapedCodePoint(text: string, at: number): number {
  const lead = escapedByte(text, at);
  if (lead < 0x80) return lead;
  const width = Math.clz32(~lead << 24);
  let codePoint = lead & (0x7f >> width);
  for (let index = 1; index < width; index++) {
    const byte = escapedByte(text, at + 3 * index);
    if (byte >> 6 !== 0b10) return -1;
    codePoint = (codePoint << 6) | (byte & 0x3f);
  }
  const isScalar = codePoint < 0xd800 || (codePoint > 0xdfff && codePoint <= 0x10ffff);
  return width > 1 && isScalar && utf8Width(codePoint) === width ? codePoint : -1;
}
