import { ArgumentError, type CharLike, charCount, encodeUtf8, inspect } from "@crystal-ts/core";
import { isChar } from "@crystal-ts/core/internal";
import type { WaitOptions } from "@crystal-ts/fiber";
import { type Attempt, MORE, type ReadBuffer } from "./read-buffer.js";

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** Where a line ends, and whether its ending is kept. */
export interface LineOptions extends WaitOptions {
  /** What ends a line: a newline by default, and the end of the input for `""`. */
  readonly delimiter?: string | CharLike | null | undefined;
  /** The most bytes to read. */
  readonly limit?: number | null | undefined;
  /**
   * Whether to drop the delimiter, and a carriage return before a newline. By default, only when
   * there is neither a `delimiter` nor a `limit`.
   */
  readonly chomp?: boolean | null | undefined;
}

/** The arguments of `gets` and its kin: a delimiter, a limit or both, then options or `chomp`. */
export type LineArguments =
  | [options?: LineOptions | boolean | undefined]
  | [limit: number, options?: LineOptions | boolean | undefined]
  | [delimiter: string | CharLike, options?: LineOptions | boolean | undefined]
  | [delimiter: string | CharLike, limit: number, options?: LineOptions | boolean | undefined];

export function lineOptions(args: readonly unknown[]): LineOptions {
  let options: LineOptions = {};
  for (const arg of args) {
    if (typeof arg === "number") options = { ...options, limit: arg };
    else if (typeof arg === "string" || isChar(arg)) options = { ...options, delimiter: arg };
    else if (typeof arg === "boolean") options = { ...options, chomp: arg };
    else if (typeof arg === "object" || arg === undefined) options = { ...options, ...arg };
    else throw new ArgumentError(`Expected a delimiter, a limit or options, not ${inspect(arg)}`);
  }
  return options;
}

/** @internal */
export function everything(buffer: ReadBuffer, isLast: boolean): string | typeof MORE {
  return isLast ? buffer.takeText(buffer.size) : MORE;
}

/** @internal */
export function lineAttempt({ delimiter, limit, chomp }: LineOptions): Attempt<string | null> {
  if (limit != null && limit < 0) throw new ArgumentError("Negative limit");
  if (limit != null && !Number.isInteger(limit)) throw new ArgumentError(`Invalid limit: ${limit}`);
  if (delimiter === "") return everything;
  const text = isChar(delimiter) ? String.fromCodePoint(delimiter.ord) : (delimiter ?? "\n");
  if (limit != null && charCount(text) > 1) {
    throw new ArgumentError("A limit needs a delimiter of one character");
  }
  const ending = text === "\n" ? [LINE_FEED] : encodeUtf8(text);
  return upTo(ending, limit ?? Number.POSITIVE_INFINITY, chomp ?? (delimiter ?? limit) == null);
}

function upTo(ending: ArrayLike<number>, limit: number, chomp: boolean): Attempt<string | null> {
  const width = ending.length;
  const needle = width === 1 ? (ending[0] as number) : Uint8Array.from(ending);
  return (buffer, isLast, seen) => {
    const { bytes, start, size } = buffer;
    if (size === 0) return isLast ? null : MORE;
    const most = width === 1 || limit > size ? limit : wholeCharacters(buffer, limit);
    const window = most < size ? bytes.subarray(0, start + most) : bytes;
    const at = window.indexOf(needle, start + Math.max(0, seen - width + 1));
    if (at < 0) return size >= most || isLast ? buffer.takeText(Math.min(size, most)) : MORE;
    if (!chomp) return buffer.takeText(at + width - start);
    const isCrLf = needle === LINE_FEED && at > start && bytes[at - 1] === CARRIAGE_RETURN;
    return isCrLf ? buffer.takeText(at - 1 - start, 2) : buffer.takeText(at - start, width);
  };
}

/** With a delimiter outside ASCII, a limit stretches to the end of the character it falls in. */
function wholeCharacters({ bytes, start }: ReadBuffer, limit: number): number {
  let lead = Math.max(0, limit - 1);
  while (lead > 0 && (bytes[start + lead] as number) >> 6 === 0b10) lead--;
  const width = Math.max(1, Math.clz32(~(bytes[start + lead] as number) << 24));
  return Math.max(limit, lead + width);
}
