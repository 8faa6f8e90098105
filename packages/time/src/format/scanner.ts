import { bytesize } from "@crystal-ts/core";
import { quoteChar, quoteString } from "@crystal-ts/core/internal";
import { FormatError, wrongType } from "../errors.js";

const ZERO = 48;
const REPLACEMENT = 0xfffd;

export function isSpace(code: number): boolean {
  return code === 32 || (code >= 9 && code <= 13);
}

/** A position in the text being parsed. Digits, letters and spaces are the ASCII ones. */
export class Scanner {
  readonly text: string;
  position: number = 0;

  constructor(text: string) {
    this.text = typeof text === "string" ? text : wrongType("a string", text);
  }

  /** The UTF-16 unit at the position, or 0 at the end. */
  peek(ahead: number = 0): number {
    const at = this.position + ahead;
    return at < this.text.length ? this.text.charCodeAt(at) : 0;
  }

  /** The character at the position. An invalid byte reads as U+FFFD, as in Crystal. */
  codePoint(): number {
    const code = this.text.codePointAt(this.position) ?? 0;
    return code >= 0xd800 && code <= 0xdfff ? REPLACEMENT : code;
  }

  isAtEnd(): boolean {
    return this.position >= this.text.length;
  }

  isAt(char: string): boolean {
    return this.peek() === char.charCodeAt(0);
  }

  isAtDigit(ahead: number = 0): boolean {
    const code = this.peek(ahead);
    return code >= ZERO && code <= ZERO + 9;
  }

  isAtLetter(): boolean {
    const lower = this.peek() | 32;
    return lower >= 97 && lower <= 122;
  }

  /** Steps over an ASCII character if it is there. */
  skip(char: string): boolean {
    if (!this.isAt(char)) return false;
    this.position++;
    return true;
  }

  skipSpace(): boolean {
    if (!isSpace(this.peek())) return false;
    this.position++;
    return true;
  }

  skipSpaces(): void {
    while (isSpace(this.peek())) this.position++;
  }

  /** Steps over text that must be there. A space stands for any number of them, even none. */
  expectLiteral(literal: string): void {
    for (let at = 0; at < literal.length; at++) {
      const code = literal.codePointAt(at) as number;
      if (isSpace(code)) this.skipSpaces();
      else if (this.peek() === code && code !== 0) this.position++;
      else this.expectCodePoint(code);
      if (code > 0xffff) at++;
    }
  }

  private expectCodePoint(code: number): void {
    if (this.isAtEnd())
      this.fail(`Expected ${quoteChar(code)} but the end of the input was reached`);
    if (this.codePoint() !== code) this.fail(this.unexpected());
    this.position += code > 0xffff ? 2 : 1;
  }

  expect(char: string): void {
    if (!this.skip(char)) this.expectCodePoint(char.charCodeAt(0));
  }

  /** Reads from one to `most` digits. */
  number(most: number): number {
    const { text } = this;
    const start = this.position;
    const limit = Math.min(start + most, text.length);
    let value = 0;
    let at = start;
    for (; at < limit; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    if (at === start) this.fail("Invalid number");
    this.position = at;
    return value;
  }

  /** Reads two digits, or a space and one. */
  blankPaddedNumber(): number {
    return this.number(this.skipSpace() ? 1 : 2);
  }

  /** Steps over any letters, and counts them. */
  skipLetters(): number {
    const start = this.position;
    while (this.isAtLetter()) this.position++;
    return this.position - start;
  }

  word(): string {
    const length = this.skipLetters();
    return this.text.slice(this.position - length, this.position);
  }

  unexpected(): string {
    return `Unexpected char: ${quoteChar(this.codePoint())}`;
  }

  byteOffset(): number {
    return bytesize(this.text.slice(0, this.position));
  }

  fail(problem: string): never {
    const marked = `${this.text.slice(0, this.position)}>>${this.text.slice(this.position)}`;
    throw new FormatError(`${problem} at ${this.byteOffset()}: ${quoteString(marked)}`);
  }
}
