import { utf8Width } from "@crystal-ts/core/internal";
import { type ByteSet, has } from "./byte-sets.js";
import { encodeBytes, HEX_DIGITS, SHORT_TEXT, SPACE } from "./bytes.js";

const ESCAPES: readonly string[] = /* @__PURE__ */ Array.from(
  { length: 0x100 },
  (_, byte) => `%${HEX_DIGITS[byte >> 4]}${HEX_DIGITS[byte & 0xf]}`,
);

/** Escapes each byte of `text` outside `kept`, which must not hold "+" when `spaceToPlus` is set. */
export function percentEncode(text: string, kept: ByteSet, spaceToPlus: boolean): string {
  if (text.length > SHORT_TEXT) return encodeBytes(text, spaceToPlus, (byte) => has(kept, byte));
  let encoded = "";
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (has(kept, code)) continue;
    if (copied < at) encoded += text.slice(copied, at);
    if (code < 0x80) {
      encoded += spaceToPlus && code === SPACE ? "+" : ESCAPES[code];
    } else {
      const codePoint = text.codePointAt(at) as number;
      encoded += escapeCodePoint(codePoint);
      if (codePoint > 0xffff) at++;
    }
    copied = at + 1;
  }
  return copied === 0 ? text : encoded + text.slice(copied);
}

function escapeCodePoint(codePoint: number): string {
  const width = utf8Width(codePoint);
  let shift = 6 * (width - 1);
  const lead = width === 1 ? codePoint : (0xff00 >> width) | (codePoint >> shift);
  let escaped = ESCAPES[lead & 0xff] as string;
  for (shift -= 6; shift >= 0; shift -= 6) escaped += ESCAPES[0x80 | ((codePoint >> shift) & 0x3f)];
  return escaped;
}
