// PCRE2's complaints about invalid UTF-8, for text that holds it as lone surrogates.
import { ArgumentError, bytesize, encodeUtf8 } from "@crystal-ts/core";
import { badOffset, splitsPair } from "./subject.js";

const LONE_SURROGATE = /[\ud800-\udfff]/gu;
const SURROGATES = "code points 0xd800-0xdfff are not defined";
const LEAST_OF_LENGTH = [0, 0, 0x80, 0x800, 0x1_0000, 0x20_0000, 0x400_0000];

function faultAtStart(bytes: Uint8Array): string {
  const lead = bytes[0] as number;
  if (lead < 0xc0) return "isolated byte with 0x80 bit set";
  if (lead >= 0xfe) return "illegal byte (0xfe or 0xff)";
  const length = Math.clz32(~lead << 24);
  const missing = length - bytes.length;
  if (missing > 0) return `${missing} byte${missing > 1 ? "s" : ""} missing at end`;
  let codePoint = lead & (0x7f >> length);
  for (let i = 1; i < length; i++) {
    const byte = bytes[i] as number;
    if (byte >> 6 !== 0b10) return `byte ${i + 1} top bits not 0x80`;
    codePoint = (codePoint << 6) | (byte & 0x3f);
  }
  if (codePoint < (LEAST_OF_LENGTH[length] as number)) return `overlong ${length}-byte sequence`;
  if (length > 4) return `${length}-byte character is not allowed (RFC 3629)`;
  return codePoint > 0x10ffff ? "code points greater than 0x10ffff are not defined" : SURROGATES;
}

function firstFault(text: string, from: number): { offset: number; message: string } | null {
  LONE_SURROGATE.lastIndex = from;
  const offset = LONE_SURROGATE.exec(text)?.index;
  if (offset === undefined) return null;
  const fault = faultAtStart(encodeUtf8(text.slice(offset, offset + 8)));
  return { offset, message: `UTF-8 error: ${fault}` };
}

export function checkPattern(source: string): void {
  const fault = firstFault(source, 0);
  if (fault === null) return;
  throw new ArgumentError(`${fault.message} at ${bytesize(source.slice(0, fault.offset))}`);
}

function isContinuationByte(text: string, offset: number): boolean {
  const unit = text.charCodeAt(offset);
  return unit >= 0xdc80 && unit < 0xdcc0 && !splitsPair(text, offset);
}

/** Raises for an invalid byte from `start` on, or within the `lookbehind` characters before it. */
export function checkSubject(text: string, start: number, lookbehind: number): void {
  if (start > 0 && isContinuationByte(text, start)) throw badOffset();
  let from = start;
  for (let left = lookbehind; left > 0 && from > 0; left--) {
    from--;
    while (from > 0 && (splitsPair(text, from) || isContinuationByte(text, from))) from--;
  }
  const fault = firstFault(text, from);
  if (fault !== null) throw new ArgumentError(`Regex match error: ${fault.message}`);
}
