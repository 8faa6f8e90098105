import { inSet } from "./char-set.js";
import { Numeral } from "./numeral.js";
import {
  CASELESS_LETTER,
  CONTROL,
  LOWERCASE,
  MARK,
  NUMBER,
  SEPARATOR,
  TITLECASE,
  UPPERCASE,
} from "./unicode/categories.generated.js";
import { categoryOf } from "./unicode/category.js";

/** The part of `Char` that says what kind of character it is. */
export abstract class Classified extends Numeral {
  readonly #category: number = categoryOf(this.ord);

  /**
   * Whether it is a letter of any script, with or without case.
   * @crystal Char#letter?
   */
  isLetter(): boolean {
    return this.#category <= CASELESS_LETTER;
  }

  /**
   * Whether it is a small letter.
   * @crystal Char#lowercase?
   */
  isLowercase(): boolean {
    return this.#category === LOWERCASE;
  }

  /**
   * Whether it is a capital letter.
   * @crystal Char#uppercase?
   */
  isUppercase(): boolean {
    return this.#category === UPPERCASE;
  }

  /**
   * Whether it is a digraph that starts with a capital, such as `ǅ`.
   * @crystal Char#titlecase?
   */
  isTitlecase(): boolean {
    return this.#category === TITLECASE;
  }

  /**
   * Whether it is a digit, numeral or fraction of any script.
   * @crystal Char#number?
   */
  isNumber(): boolean {
    return this.#category === NUMBER;
  }

  /**
   * Whether `isLetter` or `isNumber` holds.
   * @crystal Char#alphanumeric?
   */
  isAlphanumeric(): boolean {
    return this.isLetter() || this.isNumber();
  }

  /**
   * Whether it combines with the character before it, as an accent does.
   * @crystal Char#mark?
   */
  isMark(): boolean {
    return this.#category === MARK;
  }

  /**
   * Whether it is ASCII whitespace or a Unicode separator. U+0085 and U+FEFF are neither.
   * @crystal Char#whitespace?
   */
  isWhitespace(): boolean {
    return this.#category === SEPARATOR || this.isAsciiWhitespace();
  }

  /**
   * Whether it is a control, format or private-use character.
   * @crystal Char#control?
   */
  isControl(): boolean {
    return this.#category === CONTROL;
  }

  /**
   * Whether it is the space, or neither whitespace nor a control character.
   * @crystal Char#printable?
   */
  isPrintable(): boolean {
    return this.ord === 0x20 || !(this.isControl() || this.isWhitespace());
  }

  /**
   * Whether its code point is below 128.
   * @crystal Char#ascii?
   */
  isAscii(): boolean {
    return this.ord < 0x80;
  }

  /**
   * Whether it is in `A-Z` or `a-z`.
   * @crystal Char#ascii_letter?
   */
  isAsciiLetter(): boolean {
    return this.isAscii() && this.isLetter();
  }

  /**
   * Whether it is in `a-z`.
   * @crystal Char#ascii_lowercase?
   */
  isAsciiLowercase(): boolean {
    return this.isAscii() && this.isLowercase();
  }

  /**
   * Whether it is in `A-Z`.
   * @crystal Char#ascii_uppercase?
   */
  isAsciiUppercase(): boolean {
    return this.isAscii() && this.isUppercase();
  }

  /**
   * Whether it is in `A-Z`, `a-z` or `0-9`.
   * @crystal Char#ascii_alphanumeric?
   */
  isAsciiAlphanumeric(): boolean {
    return this.isAscii() && this.isAlphanumeric();
  }

  /**
   * Whether it is the space or one of `\t\n\v\f\r`.
   * @crystal Char#ascii_whitespace?
   */
  isAsciiWhitespace(): boolean {
    return this.ord === 0x20 || (this.ord >= 0x09 && this.ord <= 0x0d);
  }

  /**
   * Whether it comes before the space, or is DEL.
   * @crystal Char#ascii_control?
   */
  isAsciiControl(): boolean {
    return this.isAscii() && this.isControl();
  }

  /**
   * The same as `isAsciiLetter`.
   * @deprecated Gone after Crystal 0.20. Use `isAsciiLetter` or `isLetter`.
   * @crystal Char#alpha?
   */
  isAlpha(): boolean {
    return this.isAsciiLetter();
  }

  /**
   * Whether every set holds it. A set lists characters and ranges such as `a-f`; a leading `^`
   * inverts it, and a backslash makes `^` or `-` plain.
   *
   * @crystal Char#in_set?
   * @example
   * char("e").isInSet("a-z", "^aeiou"); // => false
   */
  isInSet(...sets: string[]): boolean {
    return sets.every((set) => inSet(this.ord, set));
  }
}
