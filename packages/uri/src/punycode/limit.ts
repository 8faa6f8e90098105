import { LimitError } from "@crystal-ts/core";

// The algorithm takes quadratic time. A domain name has at most 253 characters.
const MAX_CHARS = 8192;

export function checkCharCount(count: number): void {
  if (count > MAX_CHARS) {
    throw new LimitError(`Text for Punycode is longer than the limit of ${MAX_CHARS} characters`);
  }
}
