import { ArgumentError, IndexError, inspect, Struct } from "@crystal-ts/core";
import { Utf8Text } from "./utf8-text.js";

/** Where a reader starts. */
export interface ReaderOptions {
  /** A byte offset, 0 by default. */
  readonly pos?: number | undefined;
}

/** The workings of `Char.Reader`, apart from `Char` so that neither needs the other to load. */
export abstract class Reader<Char> extends Struct implements Iterable<Char> {
  #text: Utf8Text;
  #pos = 0;
  #ord = 0;
  #width = 0;
  #error: number | null = null;

  /**
   * A reader at a byte offset of `string`.
   * @crystal Char::Reader.new
   */
  constructor(string: string, pos?: number | ReaderOptions);
  /**
   * A reader at the last character of `atEnd`.
   * @crystal Char::Reader.new(at_end:)
   */
  constructor(options: { readonly atEnd: string });
  constructor(source: string | { readonly atEnd: string }, start?: number | ReaderOptions) {
    super();
    const string = typeof source === "string" ? source : source?.atEnd;
    if (typeof string !== "string") {
      throw new ArgumentError(`Expected a string to read, not ${inspect(source)}`);
    }
    this.#text = Utf8Text.of(string);
    if (typeof source === "string") {
      this.pos = typeof start === "number" ? start : (start?.pos ?? 0);
    } else {
      this.#pos = this.#text.bytes.length;
      this.previousCharOrNull();
    }
  }

  /** @internal */
  protected abstract charAt(ord: number): Char;

  /**
   * The text being read.
   * @crystal Char::Reader#string
   */
  get string(): string {
    return this.#text.string;
  }

  /**
   * The byte offset of the current character. Setting it outside the text raises `IndexError`.
   * @crystal Char::Reader#pos, Char::Reader#pos=
   */
  get pos(): number {
    return this.#pos;
  }

  set pos(pos: number) {
    if (!Number.isInteger(pos) || pos < 0 || pos > this.#text.bytes.length) throw new IndexError();
    this.#moveTo(pos, this.#text.widthAt(pos));
  }

  /**
   * The character at `pos`: `Char.ZERO` at the end, and `Char.REPLACEMENT` at an invalid byte.
   * @crystal Char::Reader#current_char
   */
  get currentChar(): Char {
    return this.charAt(this.#ord);
  }

  /**
   * The character at `pos`, or `null` at the end.
   * @crystal Char::Reader#current_char?
   */
  get currentCharOrNull(): Char | null {
    return this.hasNext() ? this.currentChar : null;
  }

  /**
   * How many bytes the current character takes.
   * @crystal Char::Reader#current_char_width
   */
  get currentCharWidth(): number {
    return this.#width;
  }

  /**
   * The byte at `pos` if it is not valid UTF-8, and otherwise `null`.
   * @crystal Char::Reader#error
   */
  get error(): number | null {
    return this.#error;
  }

  /**
   * Whether the reader is short of the end.
   * @crystal Char::Reader#has_next?
   */
  hasNext(): boolean {
    return this.#pos < this.#text.bytes.length;
  }

  /**
   * Moves on one character and returns the new current one. At the end it raises `IndexError`.
   * @crystal Char::Reader#next_char
   */
  nextChar(): Char {
    this.pos += this.#width;
    return this.currentChar;
  }

  /**
   * Like `nextChar`, with `null` on reaching the end and after.
   * @crystal Char::Reader#next_char?
   */
  nextCharOrNull(): Char | null {
    if (this.#pos + this.#width <= this.#text.bytes.length) this.#advance();
    return this.currentCharOrNull;
  }

  /**
   * What `nextChar` would return, without moving.
   * @crystal Char::Reader#peek_next_char
   */
  peekNextChar(): Char {
    const next = this.#pos + this.#width;
    if (next > this.#text.bytes.length) throw new IndexError();
    return this.charAt(this.#text.ordAt(next, this.#text.widthAt(next)));
  }

  /**
   * Whether the reader is past the start.
   * @crystal Char::Reader#has_previous?
   */
  hasPrevious(): boolean {
    return this.#pos > 0;
  }

  /**
   * Moves back one character and returns it. At the start it raises `IndexError`.
   * @crystal Char::Reader#previous_char
   */
  previousChar(): Char {
    if (!this.hasPrevious()) throw new IndexError();
    const width = this.#text.widthBefore(this.#pos);
    this.#moveTo(this.#pos - (width || 1), width);
    return this.currentChar;
  }

  /**
   * Like `previousChar`, with `null` at the start.
   * @crystal Char::Reader#previous_char?
   */
  previousCharOrNull(): Char | null {
    return this.hasPrevious() ? this.previousChar() : null;
  }

  /**
   * Calls the block with the current character and each one after, moving the reader along.
   * @crystal Char::Reader#each
   */
  each(block: (char: Char) => unknown): void;
  each(): IterableIterator<Char>;
  each(block?: (char: Char) => unknown): IterableIterator<Char> | undefined {
    if (block === undefined) return this[Symbol.iterator]();
    for (; this.hasNext(); this.#advance()) block(this.currentChar);
    return undefined;
  }

  /**
   * The characters that `each` gives. Iterating moves the reader too.
   * @crystal Char::Reader#each
   */
  *[Symbol.iterator](): IterableIterator<Char> {
    for (; this.hasNext(); this.#advance()) yield this.currentChar;
  }

  /**
   * A reader in the same place that moves on its own. In Crystal, assigning a reader makes one.
   * @crystal Char::Reader#dup
   */
  dup(): this {
    const copy = new (this.constructor as new (string: string) => this)("");
    copy.#text = this.#text;
    copy.#pos = this.#pos;
    copy.#ord = this.#ord;
    copy.#width = this.#width;
    copy.#error = this.#error;
    return copy;
  }

  /** @internal */
  override instanceVariables(): object {
    const { string, currentChar, currentCharWidth, pos, error } = this;
    return { string, currentChar, currentCharWidth, pos, error };
  }

  #advance(): void {
    const next = this.#pos + this.#width;
    this.#moveTo(next, this.#text.widthAt(next));
  }

  /** `width` is 0 for an invalid byte. */
  #moveTo(pos: number, width: number): void {
    this.#pos = pos;
    this.#ord = this.#text.ordAt(pos, width);
    this.#width = width || 1;
    this.#error = width === 0 ? (this.#text.bytes[pos] as number) : null;
  }
}
