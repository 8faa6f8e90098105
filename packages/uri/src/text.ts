// The few String methods whose JavaScript look-alikes give other answers.

const NON_ASCII = /[^\0-\x7f]/;
const VALID_NON_ASCII = /[^\0-\x7f\ud800-\udfff]/u;
const INVALID_BYTES = /[\ud800-\udfff]/gu;
const WHITESPACE = /[^\S\ufeff]/;

export function isAscii(text: string): boolean {
  return !NON_ASCII.test(text);
}

/** `text` as Crystal reads it char by char: U+FFFD stands for each invalid byte. */
export function scrub(text: string): string {
  return text.replace(INVALID_BYTES, "\ufffd");
}

/** Crystal has no rule for a final sigma, and keeps invalid bytes only among plain ASCII. */
export function downcase(text: string): string {
  return (VALID_NON_ASCII.test(text) ? scrub(text).replaceAll("Σ", "σ") : text).toLowerCase();
}

/** Like `trim`, except that a byte-order mark is not white space. */
export function strip(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isWhitespace(text.charCodeAt(start))) start++;
  while (start < end && isWhitespace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

function isWhitespace(code: number): boolean {
  return (code <= 0x20 || code >= 0x80) && WHITESPACE.test(String.fromCharCode(code));
}
