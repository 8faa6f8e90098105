import { ArgumentError, Struct } from "@crystal-ts/core";

const NO_DIGIT = 36;

function digitValue(ord: number): number {
  if (ord >= 0x30 && ord <= 0x39) return ord - 0x30;
  const small = ord | 0x20;
  return small >= 0x61 && small <= 0x7a ? small - 0x61 + 10 : NO_DIGIT;
}

/** The part of `Char` that reads it as a number. Every digit fits a `number`, whatever the type. */
export abstract class Numeral extends Struct {
  /**
   * The code point.
   * @crystal Char#ord
   */
  readonly ord: number;

  protected constructor(ord: number) {
    super();
    this.ord = ord;
  }

  /**
   * Its value as an ASCII digit in a base from 2 to 36, or `ArgumentError`.
   *
   * @crystal Char#to_i
   * @example
   * char("b").toI(16); // => 11
   * char("b").toI(); // raises ArgumentError: Invalid integer: b
   */
  toI(base?: number): number {
    const digit = this.toIOrNull(base);
    if (digit === null)
      throw new ArgumentError(`Invalid integer: ${String.fromCodePoint(this.ord)}`);
    return digit;
  }

  /**
   * Like `toI`, with `null` for what is no digit.
   * @crystal Char#to_i?
   */
  toIOrNull(base: number = 10): number | null {
    if (!(base >= 2 && base <= 36))
      throw new ArgumentError(`Invalid base ${base}, expected 2 to 36`);
    const digit = digitValue(this.ord);
    return digit < base ? digit : null;
  }

  /**
   * Whether it is an ASCII digit in a base from 2 to 36.
   * @crystal Char#ascii_number?
   */
  isAsciiNumber(base?: number): boolean {
    return this.toIOrNull(base) !== null;
  }

  /**
   * Whether it is in `0-9`, `A-F` or `a-f`.
   * @crystal Char#hex?
   */
  isHex(): boolean {
    return digitValue(this.ord) < 16;
  }

  /**
   * The same as `isAsciiNumber`.
   * @deprecated Gone after Crystal 0.20. Use `isAsciiNumber` or `isNumber`.
   * @crystal Char#digit?
   */
  isDigit(base?: number): boolean {
    return this.isAsciiNumber(base);
  }

  /**
   * The same as `toI`.
   * @crystal Char#to_i8
   */
  toI8(base?: number): number {
    return this.toI(base);
  }

  /**
   * The same as `toIOrNull`.
   * @crystal Char#to_i8?
   */
  toI8OrNull(base?: number): number | null {
    return this.toIOrNull(base);
  }

  /**
   * The same as `toI`.
   * @crystal Char#to_i16
   */
  toI16(base?: number): number {
    return this.toI(base);
  }

  /**
   * The same as `toIOrNull`.
   * @crystal Char#to_i16?
   */
  toI16OrNull(base?: number): number | null {
    return this.toIOrNull(base);
  }

  /**
   * The same as `toI`.
   * @crystal Char#to_i32
   */
  toI32(base?: number): number {
    return this.toI(base);
  }

  /**
   * The same as `toIOrNull`.
   * @crystal Char#to_i32?
   */
  toI32OrNull(base?: number): number | null {
    return this.toIOrNull(base);
  }

  /**
   * The same as `toI`.
   * @crystal Char#to_i64
   */
  toI64(base?: number): number {
    return this.toI(base);
  }

  /**
   * The same as `toIOrNull`.
   * @crystal Char#to_i64?
   */
  toI64OrNull(base?: number): number | null {
    return this.toIOrNull(base);
  }

  /**
   * The same as `toI`.
   * @crystal Char#to_i128
   */
  toI128(base?: number): number {
    return this.toI(base);
  }

  /**
   * The same as `toIOrNull`.
   * @crystal Char#to_i128?
   */
  toI128OrNull(base?: number): number | null {
    return this.toIOrNull(base);
  }

  /**
   * The same as `toI`.
   * @crystal Char#to_u8
   */
  toU8(base?: number): number {
    return this.toI(base);
  }

  /**
   * The same as `toIOrNull`.
   * @crystal Char#to_u8?
   */
  toU8OrNull(base?: number): number | null {
    return this.toIOrNull(base);
  }

  /**
   * The same as `toI`.
   * @crystal Char#to_u16
   */
  toU16(base?: number): number {
    return this.toI(base);
  }

  /**
   * The same as `toIOrNull`.
   * @crystal Char#to_u16?
   */
  toU16OrNull(base?: number): number | null {
    return this.toIOrNull(base);
  }

  /**
   * The same as `toI`.
   * @crystal Char#to_u32
   */
  toU32(base?: number): number {
    return this.toI(base);
  }

  /**
   * The same as `toIOrNull`.
   * @crystal Char#to_u32?
   */
  toU32OrNull(base?: number): number | null {
    return this.toIOrNull(base);
  }

  /**
   * The same as `toI`.
   * @crystal Char#to_u64
   */
  toU64(base?: number): number {
    return this.toI(base);
  }

  /**
   * The same as `toIOrNull`.
   * @crystal Char#to_u64?
   */
  toU64OrNull(base?: number): number | null {
    return this.toIOrNull(base);
  }

  /**
   * The same as `toI`.
   * @crystal Char#to_u128
   */
  toU128(base?: number): number {
    return this.toI(base);
  }

  /**
   * The same as `toIOrNull`.
   * @crystal Char#to_u128?
   */
  toU128OrNull(base?: number): number | null {
    return this.toIOrNull(base);
  }

  /**
   * Its value as a decimal digit, or `ArgumentError`.
   * @crystal Char#to_f
   */
  toF(): number {
    return this.toI();
  }

  /**
   * Its value as a decimal digit, or `null`.
   * @crystal Char#to_f?
   */
  toFOrNull(): number | null {
    return this.toIOrNull();
  }

  /**
   * Its value as a decimal digit, or `ArgumentError`.
   * @crystal Char#to_f32
   */
  toF32(): number {
    return this.toI();
  }

  /**
   * Its value as a decimal digit, or `null`.
   * @crystal Char#to_f32?
   */
  toF32OrNull(): number | null {
    return this.toIOrNull();
  }

  /**
   * Its value as a decimal digit, or `ArgumentError`.
   * @crystal Char#to_f64
   */
  toF64(): number {
    return this.toI();
  }

  /**
   * Its value as a decimal digit, or `null`.
   * @crystal Char#to_f64?
   */
  toF64OrNull(): number | null {
    return this.toIOrNull();
  }
}
