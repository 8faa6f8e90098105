import { ArgumentError, encodeUtf8, type IO, inspect, OverflowError } from "@crystal-ts/core";
import {
  CHAR_MARK,
  isIO,
  quoteChar,
  unicodeEscape,
  utf8Width,
  writeOrReturn,
} from "@crystal-ts/core/internal";
import {
  type CaseOptionsLike,
  type Casing,
  type CasingOptions,
  caseFlags,
  DOWNCASE,
  TITLECASE,
  UPCASE,
} from "./case.js";
import { Classified } from "./classified.js";
import { isScalar, MAX_CODEPOINT, REPLACEMENT } from "./code-points.js";
import { Reader } from "./reader.js";
import { steps } from "./steps.js";

/** A block that is given characters. */
export type CharBlock = (char: Char) => unknown;
type CaseArgument = CaseOptionsLike | CasingOptions | IO | CharBlock;

/** Where `Char#step` stops, and how far each step goes. */
export interface StepOptions {
  /** The last character. Without one the steps do not end. */
  readonly to?: Char | null | undefined;
  /** Code points per step. By default one, toward `to`. */
  readonly by?: number | undefined;
  /** Whether to leave `to` out. */
  readonly exclusive?: boolean | undefined;
}

/**
 * A cursor over a string's characters that counts in UTF-8 bytes. Also named `Char.Reader`.
 *
 * @crystal Char::Reader
 * @example
 * const reader = new Char.Reader("né!");
 * reader.nextChar(); // => 'é'
 * reader.nextChar(); // => '!'
 * reader.pos; // => 3
 */
export class CharReader extends Reader<Char> {
  static readonly crystalName: string = "Char::Reader";

  /** @internal */
  protected override charAt(ord: number): Char {
    return intern(ord);
  }
}

/**
 * One Unicode character, made by `char` or `chr`. There is a single object for each, so `===`,
 * `switch` and `Map` keys work. `<` compares code points, and a template literal shows the text.
 *
 * @crystal Char
 * @example
 * char("a").succ() === char("b"); // => true
 * range(char("x"), char("z")).toA(); // => ['x', 'y', 'z']
 */
export class Char extends Classified {
  static readonly crystalName: string = "Char";
  /** @crystal Char::Reader */
  static readonly Reader: typeof CharReader = CharReader;
  /**
   * The highest code point.
   * @crystal Char::MAX_CODEPOINT
   */
  static readonly MAX_CODEPOINT: number = MAX_CODEPOINT;

  #upper: Char | undefined;
  #lower: Char | undefined;

  /**
   * The null character.
   * @crystal Char::ZERO
   */
  static get ZERO(): Char {
    return intern(0);
  }

  /**
   * The last character.
   * @crystal Char::MAX
   */
  static get MAX(): Char {
    return intern(MAX_CODEPOINT);
  }

  /**
   * U+FFFD, which stands for a byte that is not valid UTF-8.
   * @crystal Char::REPLACEMENT
   */
  static get REPLACEMENT(): Char {
    return intern(REPLACEMENT);
  }

  /** @internal */
  static create(ord: number): Char {
    const created = new Char(ord);
    Object.freeze(created);
    return created;
  }

  /** @internal */
  get [CHAR_MARK](): true {
    return true;
  }

  /**
   * How many bytes it takes in UTF-8.
   * @crystal Char#bytesize
   */
  get bytesize(): number {
    return utf8Width(this.ord);
  }

  /**
   * Its UTF-8 bytes.
   * @crystal Char#bytes
   */
  get bytes(): number[] {
    return Array.from(encodeUtf8(this.toString()));
  }

  /**
   * Calls the block with each UTF-8 byte, or without one returns an iterator over them.
   * @crystal Char#each_byte
   */
  eachByte(block: (byte: number) => unknown): void;
  eachByte(): IterableIterator<number>;
  eachByte(block?: (byte: number) => unknown): IterableIterator<number> | undefined {
    return eachOrIterator(this.bytes.values(), block);
  }

  /**
   * The character that many code points later, or the text with this character in front.
   * @crystal Char#+
   */
  plus(offset: number | bigint): Char;
  plus(text: string): string;
  plus(other: number | bigint | string): Char | string {
    return typeof other === "string" ? this.toString() + other : shifted(this.ord + Number(other));
  }

  /**
   * The character that many code points earlier, or the distance from another character.
   * @crystal Char#-
   */
  minus(offset: number | bigint): Char;
  minus(other: Char): number;
  minus(other: number | bigint | Char): Char | number {
    return other instanceof Char ? this.ord - other.ord : shifted(this.ord - Number(other));
  }

  /**
   * The next character, skipping the surrogates. `Char.MAX` raises `OverflowError`.
   * @crystal Char#succ
   */
  succ(): Char {
    return neighbor(this.ord === 0xd7ff ? 0xe000 : this.ord + 1);
  }

  /**
   * The previous character, skipping the surrogates. `Char.ZERO` raises `OverflowError`.
   * @crystal Char#pred
   */
  pred(): Char {
    return neighbor(this.ord === 0xe000 ? 0xd7ff : this.ord - 1);
  }

  /**
   * Goes from this character to another, up or down. Without a block it returns an iterator.
   *
   * @crystal Char#step
   * @example
   * [...char("g").step({ to: char("a"), by: -3 })]; // => ['g', 'd', 'a']
   */
  step(options?: StepOptions): IterableIterator<Char>;
  step(options: StepOptions, block: CharBlock): void;
  step(block: CharBlock): void;
  step(
    options: StepOptions | CharBlock = {},
    block?: CharBlock,
  ): IterableIterator<Char> | undefined {
    if (typeof options === "function") return eachOrIterator(this.step(), options);
    return eachOrIterator(steps<Char>(this, options), block);
  }

  /**
   * The capital, where that is one character.
   *
   * @crystal Char#upcase
   * @example
   * char("ß").upcase(); // => 'ß'
   * buildString((io) => char("ß").upcase(io)); // => "SS"
   */
  upcase(options?: CaseOptionsLike | CasingOptions): Char;
  /** Calls the block with each character of the full mapping, which may have up to three. */
  upcase(block: CharBlock): void;
  upcase(options: CaseOptionsLike | CasingOptions, block: CharBlock): void;
  /** Writes the full mapping. */
  upcase(io: IO, options?: CaseOptionsLike | CasingOptions): void;
  upcase(first?: CaseArgument, second?: CaseArgument): Char | undefined {
    if (first !== undefined || second !== undefined)
      return mapCase(UPCASE, this.ord, first, second);
    this.#upper ??= mapCase(UPCASE, this.ord);
    return this.#upper;
  }

  /**
   * The small letter, or with `Fold` the case-folded one, where that is one character.
   *
   * @crystal Char#downcase
   * @example
   * char("Σ").downcase(); // => 'σ'
   * char("ς").downcase("fold"); // => 'σ'
   */
  downcase(options?: CaseOptionsLike | CasingOptions): Char;
  /** Calls the block with each character of the full mapping, which may have up to three. */
  downcase(block: CharBlock): void;
  downcase(options: CaseOptionsLike | CasingOptions, block: CharBlock): void;
  /** Writes the full mapping. */
  downcase(io: IO, options?: CaseOptionsLike | CasingOptions): void;
  downcase(first?: CaseArgument, second?: CaseArgument): Char | undefined {
    if (first !== undefined || second !== undefined)
      return mapCase(DOWNCASE, this.ord, first, second);
    this.#lower ??= mapCase(DOWNCASE, this.ord);
    return this.#lower;
  }

  /**
   * The form that starts a capitalized word, where that is one character.
   *
   * @crystal Char#titlecase
   * @example
   * char("ǆ").titlecase(); // => 'ǅ'
   */
  titlecase(options?: CaseOptionsLike | CasingOptions): Char;
  /** Calls the block with each character of the full mapping, which may have up to three. */
  titlecase(block: CharBlock): void;
  titlecase(options: CaseOptionsLike | CasingOptions, block: CharBlock): void;
  /** Writes the full mapping. */
  titlecase(io: IO, options?: CaseOptionsLike | CasingOptions): void;
  titlecase(first?: CaseArgument, second?: CaseArgument): Char | undefined {
    return mapCase(TITLECASE, this.ord, first, second);
  }

  /**
   * The difference of the code points, so negative when this character comes first.
   * @crystal Char#<=>
   */
  compare(other: Char): number {
    return this.ord - other.ord;
  }

  /**
   * Whether `other` is this character. A string or number never is.
   * @crystal Char#==
   */
  override equals(other: unknown): boolean {
    return this === other;
  }

  /**
   * Whether `other` is this character or its code point, as `case` compares.
   * @crystal Char#===
   */
  caseEquals(other: unknown): boolean {
    return this === other || this.ord === (typeof other === "bigint" ? Number(other) : other);
  }

  /**
   * The code point, as in Crystal 0.20. Later versions give a number that varies by run.
   * @crystal Char#hash
   */
  hash(): number {
    return this.ord;
  }

  /**
   * The character itself.
   * @crystal Char#clone
   */
  clone(): Char {
    return this;
  }

  /**
   * The character as a string.
   * @crystal Char#to_s
   */
  override toString(): string;
  override toString(io: IO): void;
  override toString(io?: IO): string | undefined {
    return writeOrReturn(String.fromCodePoint(this.ord), io);
  }

  /**
   * A Crystal literal for it, with an escape if it is not printable.
   * @crystal Char#inspect
   */
  override inspect(): string;
  override inspect(io: IO): void;
  override inspect(io?: IO): string | undefined {
    return writeOrReturn(quoteChar(this.ord), io);
  }

  /**
   * A Crystal literal for it in printable ASCII.
   * @crystal Char#dump
   */
  dump(): string;
  dump(io: IO): void;
  dump(io?: IO): string | undefined {
    return writeOrReturn(this.isAscii() ? this.inspect() : `'${this.unicodeEscape()}'`, io);
  }

  /**
   * Its `\u` escape, with braces above U+FFFF.
   * @crystal Char#unicode_escape
   */
  unicodeEscape(): string;
  unicodeEscape(io: IO): void;
  unicodeEscape(io?: IO): string | undefined {
    return writeOrReturn(unicodeEscape(this.ord), io);
  }

  /** The character as a string, for `JSON.stringify`. */
  toJSON(): string {
    return this.toString();
  }

  /** The code point for `<` and `Number()`, and the text for `+` and template literals. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "number" ? this.ord : this.toString();
  }
}

export declare namespace Char {
  type Reader = CharReader;
}

// Characters are made on first use, and kept by plane. Nearly all that occur are in the first.
export const basicPlane = /* @__PURE__ */ new Array<Char | undefined>(0x10000);
const planes = [basicPlane];

export function intern(ord: number): Char {
  return planes[ord >> 16]?.[ord & 0xffff] ?? remember(Char.create(ord));
}

function remember(created: Char): Char {
  const plane = planes[created.ord >> 16] ?? new Array<Char | undefined>(0x10000);
  planes[created.ord >> 16] = plane;
  plane[created.ord & 0xffff] = created;
  return created;
}

function shifted(ord: number): Char {
  if (ord < -0x8000_0000 || ord > 0x7fff_ffff) throw new OverflowError();
  return chr(ord);
}

function neighbor(ord: number): Char {
  if (!isScalar(ord)) throw new OverflowError("Out of Char range");
  return intern(ord);
}

function eachOrIterator<T>(
  items: IterableIterator<T>,
  block: ((item: T) => unknown) | undefined,
): IterableIterator<T> | undefined {
  if (block === undefined) return items;
  for (const item of items) block(item);
  return undefined;
}

function mapCase(
  casing: Casing,
  ord: number,
  first?: CaseArgument,
  second?: CaseArgument,
): Char | undefined {
  const takesParts = typeof first === "function" || isIO(first);
  const flags = caseFlags((takesParts ? second : first) as CaseOptionsLike | undefined);
  const sink = (takesParts ? first : second) as IO | CharBlock | undefined;
  if (sink === undefined) return intern(casing.single(ord, flags));
  const parts = casing.full(ord, flags);
  if (typeof sink === "function") for (const part of parts) sink(intern(part));
  else sink.write(String.fromCodePoint(...parts));
  return undefined;
}

/**
 * The character with this code point. A surrogate or a number out of range raises `ArgumentError`.
 *
 * @crystal Int#chr
 * @example
 * chr(0x263a); // => '☺'
 * chr(0xd800); // raises ArgumentError: 0xd800 out of char range
 */
export function chr(ord: number | bigint): Char {
  const number = typeof ord === "bigint" ? Number(ord) : ord;
  if (isScalar(number)) return intern(number | 0);
  if (!Number.isInteger(number))
    throw new ArgumentError(`Expected an integer, not ${inspect(ord)}`);
  throw new ArgumentError(`0x${ord.toString(16)} out of char range`);
}
