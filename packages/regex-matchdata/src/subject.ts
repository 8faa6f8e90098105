import { ArgumentError, inspect } from "@crystal-ts/core";
import { utf8Width } from "@crystal-ts/core/internal";
import { RegexError } from "./errors.js";

// The widest kind of character in a text.
export const LATIN1 = 0;
export const BMP = 1;
export const ASTRAL = 2;
export const INVALID = 3;
export type Width = 0 | 1 | 2 | 3;

/** Up to this length, going over a text again costs less than remembering it. */
export const SHORT_TEXT = 256;

// V8 answers these at once for a string that it stores one byte to a character.
const BEYOND_LATIN1 = /[^\0-\xff]/;
const SURROGATE = /[\ud800-\udfff]/;

export function widthOf(text: string): Width {
  if (!BEYOND_LATIN1.test(text)) return LATIN1;
  if (!SURROGATE.test(text)) return BMP;
  return text.isWellFormed() ? ASTRAL : INVALID;
}

export function splitsPair(text: string, offset: number): boolean {
  return offset > 0 && (text.codePointAt(offset - 1) ?? 0) > 0xffff;
}

/** The offset of the character after the one at `offset`. */
export function stepPast(text: string, offset: number): number {
  return offset + (splitsPair(text, offset + 1) ? 2 : 1);
}

let subjectCount = 0;

/**
 * A text to search. It converts between UTF-16 offsets and Crystal's two kinds of index with a
 * cursor, so that conversions in order cost one pass in all.
 */
export class Subject {
  readonly id: number = subjectCount++;
  readonly width: Width;
  #offset = 0;
  #chars = 0;
  #bytes = 0;

  constructor(public text: string) {
    if (typeof text !== "string") {
      throw new ArgumentError(`A subject must be a string, not ${inspect(text)}`);
    }
    this.width = widthOf(text);
  }

  charIndex(offset: number): number {
    if (this.width < ASTRAL) return offset;
    this.#moveTo(offset);
    return this.#chars;
  }

  byteIndex(offset: number): number {
    this.#moveTo(offset);
    return this.#bytes;
  }

  offsetOfChar(index: number): number | null {
    if (index < 0 || index > this.text.length) return null;
    if (this.width < ASTRAL) return index;
    while (this.#chars > index) this.#back();
    while (this.#chars < index && this.#offset < this.text.length) this.#forward();
    return this.#chars === index ? this.#offset : null;
  }

  /** An index within a character is an error, unless it may move on to the next one. */
  offsetOfByte(index: number, mayMoveOn: boolean): number | null {
    if (index < 0) throw new RegexError("Regex match error: bad offset value");
    while (this.#bytes > index) this.#back();
    while (this.#bytes < index && this.#offset < this.text.length) this.#forward();
    if (this.#bytes > index && !mayMoveOn) throw badOffset();
    return this.#bytes >= index ? this.#offset : null;
  }

  #moveTo(offset: number): void {
    if (offset < this.#offset / 2) [this.#offset, this.#chars, this.#bytes] = [0, 0, 0];
    while (this.#offset > offset) this.#back();
    while (this.#offset < offset) this.#forward();
  }

  #forward(): void {
    const codePoint = this.text.codePointAt(this.#offset) as number;
    this.#offset += codePoint > 0xffff ? 2 : 1;
    this.#chars++;
    this.#bytes += utf8Width(codePoint);
  }

  #back(): void {
    this.#offset -= splitsPair(this.text, this.#offset - 1) ? 2 : 1;
    this.#chars--;
    this.#bytes -= utf8Width(this.text.codePointAt(this.#offset) as number);
  }
}

export function badOffset(): ArgumentError {
  return new ArgumentError("Regex match error: bad offset into UTF string");
}

const REMEMBERED = 4;
// Held weakly, so that a large text is not kept alive for having been searched.
const recent: WeakRef<Subject>[] = [];

/** Gives the same `Subject` for a long text that is searched again and again, as a lexer does. */
export function subjectOf(text: string): Subject {
  if (text.length <= SHORT_TEXT) return new Subject(text);
  for (let i = 0; i < recent.length; i++) {
    const subject = recent[i]?.deref();
    if (subject?.text !== text) continue;
    // An equal copy takes a full pass to compare, and the very same string none.
    subject.text = text;
    if (i > 0) recent.unshift(...recent.splice(i, 1));
    return subject;
  }
  const subject = new Subject(text);
  if (recent.unshift(new WeakRef(subject)) > REMEMBERED) recent.pop();
  return subject;
}
