// Where a search starts, as a UTF-16 offset, or `null` if that is outside the subject.
import { ArgumentError, inspect } from "@crystal-ts/core";
import { type ByteIndexOptions, Options, type PositionOptions } from "./options.js";
import { subjectOf } from "./subject.js";

function whole(index: number): number {
  if (Number.isInteger(index)) return index;
  throw new ArgumentError(`An index must be an integer, not ${inspect(index)}`);
}

export function startAtChar(text: string, at: number | PositionOptions | null): number | null {
  const index = (typeof at === "object" ? at?.pos : at) ?? 0;
  return index === 0 ? 0 : subjectOf(text).offsetOfChar(whole(index));
}

export function startAtByte(
  text: string,
  at: number | ByteIndexOptions | null,
  options: number,
): number | null {
  const index = (typeof at === "object" ? at?.byteIndex : at) ?? 0;
  return index === 0
    ? 0
    : subjectOf(text).offsetOfByte(whole(index), (options & Options.MATCH_INVALID_UTF) !== 0);
}
