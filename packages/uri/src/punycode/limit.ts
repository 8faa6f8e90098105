import { LimitError } from "@crystal-ts/core";

// The algorithm takes quadratic time. A domain name has at most 253 characters.
const MAX_LENGTH = 8192;

export function checkLength({ length }: string): void {
  if (length > MAX_LENGTH) {
    throw new LimitError(`Text for Punycode is longer than the limit of ${MAX_LENGTH} characters`);
  }
}
