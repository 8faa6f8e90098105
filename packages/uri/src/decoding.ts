// The overloads of URI's decoding methods.
import type { IO } from "@crystal-ts/core";
import { writeOrReturn } from "@crystal-ts/core/internal";
import { trailing } from "./arguments.js";
import type { BytePredicate } from "./percent/byte-sets.js";
import { decodeBytes } from "./percent/bytes.js";
import { percentDecode } from "./percent/decode.js";

/** How a plus sign is decoded. */
export interface DecodeOptions {
  /** Reads `+` as a space. On by default for forms only. */
  readonly plusToSpace?: boolean | undefined;
}

export function decode(text: string, io: IO, keeps?: BytePredicate): void;
export function decode(text: string, io: IO, options: DecodeOptions, keeps?: BytePredicate): void;
export function decode(text: string, options?: DecodeOptions): string;
export function decode(text: string, ...rest: unknown[]): string | undefined {
  return decodeWith(text, rest, false);
}

export function decodeWwwForm(text: string, io: IO, options?: DecodeOptions): void;
export function decodeWwwForm(text: string, options?: DecodeOptions): string;
export function decodeWwwForm(text: string, ...rest: unknown[]): string | undefined {
  return decodeWith(text, rest, true);
}

export function unescapeText(text: string, io: IO, keeps?: BytePredicate): void;
export function unescapeText(
  text: string,
  io: IO,
  options: DecodeOptions | boolean,
  keeps?: BytePredicate,
): void;
export function unescapeText(text: string, keeps?: BytePredicate): string;
export function unescapeText(
  text: string,
  options: DecodeOptions | boolean,
  keeps?: BytePredicate,
): string;
export function unescapeText(text: string, ...rest: unknown[]): string | undefined {
  return decodeWith(text, rest, false);
}

function decodeWith(text: string, rest: unknown[], usual: boolean): string | undefined {
  if (rest.length === 0) return percentDecode(text, usual);
  const { io, options = usual, block } = trailing<DecodeOptions | boolean, BytePredicate>(rest);
  const plusToSpace = typeof options === "boolean" ? options : (options.plusToSpace ?? usual);
  const decoded = block ? decodeBytes(text, plusToSpace, block) : percentDecode(text, plusToSpace);
  return writeOrReturn(decoded, io);
}
