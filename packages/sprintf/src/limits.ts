import { LimitError, OverflowError } from "@crystal-ts/core";

const MAX_FIELD = 10_000_000;
// A parsed directive takes far more memory than its text.
const MAX_DIRECTIVES = 1_000_000;
// Half of V8's longest string, past which it would throw a bare RangeError.
const MAX_RESULT = 250_000_000;

/** Raises as Crystal does when a number does not fit an `Int32`. */
export function checkInt32(value: number): number {
  if (value >= -0x8000_0000 && value <= 0x7fff_ffff) return value;
  throw new OverflowError();
}

export function checkField(what: "Width" | "Precision", size: number): void {
  if (size > MAX_FIELD) throw new LimitError(`${what} ${size} is past the limit of ${MAX_FIELD}`);
}

export function checkDirectives(count: number): void {
  if (count > MAX_DIRECTIVES) {
    throw new LimitError(`Format has more directives than the limit of ${MAX_DIRECTIVES}`);
  }
}

export function checkResult(length: number): void {
  if (length > MAX_RESULT) {
    throw new LimitError(`Formatted text is longer than the limit of ${MAX_RESULT} characters`);
  }
}
