// A byte that is not valid UTF-8 lives in a string as the lone surrogate U+DC00 + byte.
const ESCAPE_BASE = 0xdc00;

const encoder = /* @__PURE__ */ new TextEncoder();
const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });
const LONE_SURROGATE = /[\ud800-\udfff]/u;

/** Whether a code point stands for one invalid byte, which is then its low eight bits. */
export function isEscapedByte(codePoint: number): boolean {
  return codePoint >= ESCAPE_BASE + 0x80 && codePoint <= ESCAPE_BASE + 0xff;
}

/** The bytes a code point takes. Other lone surrogates take three, which are invalid too. */
export function utf8Width(codePoint: number): number {
  if (codePoint < 0x80 || isEscapedByte(codePoint)) return 1;
  if (codePoint < 0x800) return 2;
  return codePoint < 0x10000 ? 3 : 4;
}

/**
 * Whether `text` has no invalid bytes, which is to say no lone surrogates.
 *
 * @crystal String#valid_encoding?
 * @example
 * isValidEncoding("\udcff"); // => false
 */
export function isValidEncoding(text: string): boolean {
  return !LONE_SURROGATE.test(text);
}

/**
 * The length of `text` in UTF-8 bytes.
 *
 * @crystal String#bytesize
 * @example
 * bytesize("é😀"); // => 6
 */
export function bytesize(text: string): number {
  let bytes = 0;
  for (let index = 0; index < text.length; index++) {
    const codePoint = text.codePointAt(index) as number;
    bytes += utf8Width(codePoint);
    if (codePoint > 0xffff) index++;
  }
  return bytes;
}

/**
 * The length of `text` in characters, where `length` counts UTF-16 units.
 *
 * @crystal String#size
 * @example
 * charCount("é😀"); // => 2
 */
export function charCount(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; index++, count++) {
    if ((text.codePointAt(index) as number) > 0xffff) index++;
  }
  return count;
}

/**
 * The UTF-8 bytes of `text`, with the invalid bytes that `decodeUtf8` kept put back.
 *
 * @crystal String#to_slice
 * @example
 * encodeUtf8("é\udcff"); // => Bytes[195, 169, 255]
 */
export function encodeUtf8(text: string): Uint8Array {
  if (isValidEncoding(text)) return encoder.encode(text);
  const bytes = new Uint8Array(bytesize(text));
  let at = 0;
  for (const char of text) {
    const codePoint = char.codePointAt(0) as number;
    const width = utf8Width(codePoint);
    const trailing = width - 1;
    bytes[at++] = trailing === 0 ? codePoint : (0xff00 >> width) | (codePoint >> (6 * trailing));
    for (let shift = 6 * (trailing - 1); shift >= 0; shift -= 6) {
      bytes[at++] = 0x80 | ((codePoint >> shift) & 0x3f);
    }
  }
  return bytes;
}

/**
 * Decodes UTF-8 without loss: an invalid byte becomes the lone surrogate U+DC00 + byte, and a
 * byte-order mark stays.
 *
 * @crystal String.new(Bytes)
 * @example
 * decodeUtf8(Uint8Array.of(97, 255)); // => "a\xFF"
 */
export function decodeUtf8(bytes: Uint8Array): string {
  // A decoder that throws would spend microseconds on each invalid string.
  const text = decoder.decode(bytes);
  return text.includes("\ufffd") ? decodeKeepingInvalid(bytes) : text;
}

function decodeKeepingInvalid(bytes: Uint8Array): string {
  let text = "";
  let validFrom = 0;
  for (let at = 0; at < bytes.length; ) {
    const width = sequenceWidth(bytes, at);
    if (width > 0) {
      at += width;
      continue;
    }
    if (validFrom < at) text += decoder.decode(bytes.subarray(validFrom, at));
    text += String.fromCharCode(ESCAPE_BASE + (bytes[at] as number));
    validFrom = ++at;
  }
  return text + decoder.decode(bytes.subarray(validFrom));
}

/** The length of the valid UTF-8 sequence at `at`, or 0 when it is invalid or cut short. */
export function sequenceWidth(bytes: Uint8Array, at: number): number {
  const lead = bytes[at] as number;
  if (lead < 0x80) return 1;
  const width = Math.clz32(~lead << 24);
  if (width < 2 || width > 4) return 0;
  let codePoint = lead & (0x7f >> width);
  for (let next = at + 1; next < at + width; next++) {
    const byte = bytes[next] ?? 0;
    if (byte >> 6 !== 0b10) return 0;
    codePoint = (codePoint << 6) | (byte & 0x3f);
  }
  const isScalar = codePoint < 0xd800 || (codePoint > 0xdfff && codePoint <= 0x10ffff);
  return isScalar && utf8Width(codePoint) === width ? width : 0;
}
