// `Number` and `parseInt` turn bad text into NaN, 0 or a prefix. These raise, as Crystal does.
import { ArgumentError, OverflowError } from "../errors.js";
import { quoteString } from "./quote.js";

// `[^\S\ufeff]` is Crystal's whitespace, and its integer parser stops at a null byte.
const INTEGER = /^[^\S\ufeff]*([-+]?)([0-9A-Za-z]+)(?:[^\S\ufeff]*$|\0)/;
const DECIMAL = /^[^\S\ufeff]*([-+]?(\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)[^\S\ufeff]*$/i;
const NON_FINITE = /^[^\S\ufeff]*([-+]?)(?:(inf(?:inity)?)|nan(?:\(\w*\))?)[^\S\ufeff]*$/i;

function digitValue(code: number, base: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  if (code >= 0x61 && code <= 0x7a) return code - 0x57;
  // Only base 62 tells the cases apart, and there the capitals come last.
  return code >= 0x41 && code <= 0x5a ? code - 0x37 + (base === 62 ? 26 : 0) : base;
}

/** NaN unless `text` is digits alone. */
function digitsValue(text: string, base: number): number {
  let value = 0;
  for (let index = 0; index < text.length; index++) {
    const digit = digitValue(text.charCodeAt(index), base);
    if (digit >= base) return Number.NaN;
    value = value * base + digit;
  }
  return text === "" ? Number.NaN : value;
}

/** The integer that `text` spells, rounded if it is past 2^53, and NaN if it spells none. */
function integerValue(text: string, base: number): number {
  if (!Number.isInteger(base) || base < 2 || (base > 36 && base !== 62)) {
    throw new ArgumentError(`Invalid base ${base}`);
  }
  const plain = digitsValue(text, base);
  if (!Number.isNaN(plain)) return plain;
  const [, sign, digits = ""] = INTEGER.exec(text) ?? [];
  return sign === "-" ? 0 - digitsValue(digits, base) : digitsValue(digits, base);
}

/**
 * The 32-bit integer that `text` spells in `base`, or `null` if it spells none. Whitespace may
 * surround it.
 *
 * @crystal String#to_i?
 * @example
 * toIOrNull("12px"); // => nil
 */
export function toIOrNull(text: string, base: number = 10): number | null {
  const value = integerValue(text, base);
  return (value | 0) === value ? value | 0 : null;
}

/**
 * Like `toIOrNull`, but raises `ArgumentError`. A number loses its fraction.
 *
 * @crystal String#to_i, Float64#to_i
 * @example
 * toI(" -ff ", 16); // => -255
 * toI("1.5"); // raises ArgumentError: Invalid Int32: "1.5"
 * toI(-1.5); // => -1
 * toI(2 ** 31); // raises OverflowError: Arithmetic overflow
 */
export function toI(value: string | number, base: number = 10): number {
  if (typeof value === "string") return toIOrNull(value, base) ?? refuse("Int32", value);
  if (value >= -(2 ** 31) && value <= 2 ** 31 - 1) return value | 0;
  throw new OverflowError();
}

/**
 * Like `toIOrNull`, for 64 bits. Past 2^53 the result is a bigint.
 *
 * @crystal String#to_i64?
 * @example
 * toI64OrNull("9223372036854775808"); // => nil
 */
export function toI64OrNull(text: string, base: number = 10): number | bigint | null {
  const rounded = integerValue(text, base);
  if (Number.isSafeInteger(rounded)) return rounded;
  if (!(Math.abs(rounded) < 2 ** 64)) return null;
  let exact = 0n;
  for (const digit of INTEGER.exec(text)?.[2] ?? "") {
    exact = exact * BigInt(base) + BigInt(digitValue(digit.charCodeAt(0), base));
  }
  if (rounded < 0) exact = -exact;
  return BigInt.asIntN(64, exact) === exact ? exact : null;
}

/**
 * Like `toI64OrNull`, but raises `ArgumentError`.
 *
 * @crystal String#to_i64
 * @example
 * toI64("3000000000"); // => 3000000000
 */
export function toI64(text: string, base: number = 10): number | bigint {
  return toI64OrNull(text, base) ?? refuse("Int64", text);
}

/**
 * The float that `text` spells, or `null` if it spells none or one out of range. Whitespace may
 * surround it.
 *
 * @crystal String#to_f?
 * @example
 * toFOrNull(""); // => nil
 */
export function toFOrNull(text: string): number | null {
  const [, decimal, digits = ""] = DECIMAL.exec(text) ?? [];
  const number = Number(decimal);
  const underflows = number === 0 && /[1-9]/.test(digits);
  if (Number.isFinite(number) && !underflows) return number;
  const [, sign, infinite] = NON_FINITE.exec(text) ?? [];
  if (sign === undefined) return null;
  return infinite ? Number(`${sign}Infinity`) : Number.NaN;
}

/**
 * Like `toFOrNull`, but raises `ArgumentError`. A number stays as it is.
 *
 * @crystal String#to_f
 * @example
 * toF("25e-1"); // => 2.5
 */
export function toF(value: string | number): number {
  return typeof value === "number" ? value : (toFOrNull(value) ?? refuse("Float64", value));
}

function refuse(type: string, text: string): never {
  throw new ArgumentError(`Invalid ${type}: ${quoteString(text)}`);
}
