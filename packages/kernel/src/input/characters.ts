import { InvalidByteSequenceError } from "@crystal-ts/core";
import { sequenceWidth } from "@crystal-ts/core/internal";
import { MORE, type ReadBuffer } from "./read-buffer.js";

export function nextByte(buffer: ReadBuffer, isLast: boolean): number | null | typeof MORE {
  if (buffer.size > 0) return buffer.bytes[buffer.start++] as number;
  return isLast ? null : MORE;
}

export function nextChar(buffer: ReadBuffer, isLast: boolean): string | null | typeof MORE {
  const { bytes, start, size } = buffer;
  if (size === 0) return isLast ? null : MORE;
  const lead = bytes[start] as number;
  if (lead < 0x80) return String.fromCharCode(bytes[buffer.start++] as number);
  const width = sequenceWidth(bytes, start);
  if (width > 0) return buffer.takeText(width);

  const [length, problem] = diagnose(bytes.subarray(start, start + 4));
  if (problem === null && !isLast) return MORE;
  buffer.start += length;
  throw new InvalidByteSequenceError(problem ?? "Incomplete UTF-8 byte sequence");
}

/** How many bytes Crystal reads before it gives up, and why: `null` if they merely run out. */
function diagnose(bytes: Uint8Array): [length: number, problem: string | null] {
  const [lead = 0, second = 0] = bytes;
  const unexpected = (kind: string, byte: number): string =>
    `Unexpected ${kind} 0x${byte.toString(16)} in UTF-8 byte sequence`;
  if (lead < 0xc2) return [1, unexpected("byte", lead)];
  for (let length = 1; ; length++) {
    if (length === 3) {
      if ((lead === 0xe0 && second < 0xa0) || (lead === 0xf0 && second < 0x90)) {
        return [3, "Overlong UTF-8 encoding"];
      }
      if ((lead === 0xed && second >= 0xa0) || (lead === 0xf4 && second >= 0x90)) {
        return [3, "Invalid UTF-8 codepoint"];
      }
      if (lead > 0xf4) return [3, unexpected("byte", lead)];
    }
    const byte = bytes[length];
    if (byte === undefined) return [length, null];
    if (byte >> 6 !== 0b10) return [length + 1, unexpected("continuation byte", byte)];
  }
}
