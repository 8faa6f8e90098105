import { decodeUtf8, encodeUtf8, isValidEncoding } from "@crystal-ts/core";

export const MAX_CODEPOINT = 0x10ffff;
export const REPLACEMENT = 0xfffd;

/** Whether a number is the code point of a character, which a surrogate is not. */
export function isScalar(ord: number): boolean {
  return (
    Number.isInteger(ord) && ord >= 0 && (ord < 0xd800 || (ord > 0xdfff && ord <= MAX_CODEPOINT))
  );
}

/** The code points that Crystal reads from the bytes of `text`: U+FFFD for each invalid one. */
export function codePoints(text: string): number[] {
  const decoded = isValidEncoding(text) ? text : decodeUtf8(encodeUtf8(text));
  const ords: number[] = [];
  for (let index = 0; index < decoded.length; index++) {
    const ord = decoded.codePointAt(index) as number;
    ords.push(isScalar(ord) ? ord : REPLACEMENT);
    if (ord > 0xffff) index++;
  }
  return ords;
}
