// The overloads of URI's encoding methods.
import type { IO } from "@crystal-ts/core";
import { writeOrReturn } from "@crystal-ts/core/internal";
import { trailing } from "./arguments.js";
import {
  type BytePredicate,
  isReserved,
  isUnreserved,
  PATH_BYTES,
  UNRESERVED,
} from "./percent/byte-sets.js";
import { encodeBytes } from "./percent/bytes.js";
import { percentEncode } from "./percent/encode.js";

/** How a space is encoded. */
export interface EncodeOptions {
  /** Writes a space as `+` and not `%20`. On by default for forms and parameters only. */
  readonly spaceToPlus?: boolean | undefined;
}

export function encodePath(text: string): string;
export function encodePath(io: IO, text: string): void;
export function encodePath(first: string | IO, text?: string): string | undefined {
  if (typeof first === "string") return percentEncode(first, PATH_BYTES, false);
  return writeOrReturn(percentEncode(text as string, PATH_BYTES, false), first);
}

export function encodePathSegment(text: string): string;
export function encodePathSegment(io: IO, text: string): void;
export function encodePathSegment(first: string | IO, text?: string): string | undefined {
  if (typeof first === "string") return percentEncode(first, UNRESERVED, false);
  return writeOrReturn(percentEncode(text as string, UNRESERVED, false), first);
}

export function encodeWwwForm(text: string, io: IO, options?: EncodeOptions): void;
export function encodeWwwForm(text: string, options?: EncodeOptions): string;
export function encodeWwwForm(text: string, ...rest: unknown[]): string | undefined {
  if (rest.length === 0) return percentEncode(text, UNRESERVED, true);
  const { io, options } = trailing<EncodeOptions>(rest);
  return writeOrReturn(percentEncode(text, UNRESERVED, options?.spaceToPlus ?? true), io);
}

export function encode(text: string, io: IO, keeps: BytePredicate): void;
export function encode(
  text: string,
  io: IO,
  options: EncodeOptions | boolean,
  keeps: BytePredicate,
): void;
/** @deprecated Use `URI.encodePath`, or pass a block. */
export function encode(text: string, io: IO, options?: EncodeOptions): void;
/** @deprecated Use `URI.encodePath`. */
export function encode(text: string, options?: EncodeOptions): string;
export function encode(text: string, ...rest: unknown[]): string | undefined {
  return encodeKeeping(text, rest, (byte) => isReserved(byte) || isUnreserved(byte));
}

export function escapeText(text: string, io: IO, keeps?: BytePredicate): void;
export function escapeText(
  text: string,
  io: IO,
  options: EncodeOptions | boolean,
  keeps?: BytePredicate,
): void;
export function escapeText(text: string, keeps?: BytePredicate): string;
export function escapeText(
  text: string,
  options: EncodeOptions | boolean,
  keeps?: BytePredicate,
): string;
export function escapeText(text: string, ...rest: unknown[]): string | undefined {
  return encodeKeeping(text, rest, isUnreserved);
}

function encodeKeeping(text: string, rest: unknown[], usual: BytePredicate): string | undefined {
  const {
    io,
    options = false,
    block = usual,
  } = trailing<EncodeOptions | boolean, BytePredicate>(rest);
  const spaceToPlus = typeof options === "boolean" ? options : (options.spaceToPlus ?? false);
  return writeOrReturn(encodeBytes(text, spaceToPlus, block), io);
}
