// `Number` and `parseInt` turn bad text into NaN, 0 or a prefix. These raise, as Crystal does.
import { ArgumentError } from "../errors.js";
import { quoteString } from "./quote.js";

// `[^\S\ufeff]` is Crystal's whitespace, and its integer parser stops at a null byte.
const INTEGER = /^[^\S\ufeff]*([-+]?)([0-9A-Za-z]+)(?:[^\S\ufeff]*$|\0)/;
const DECIMAL = /^[^\S\ufeff]*([-+]?(\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)[^\S\ufeff]*$/i;
const NON_FINITE = /^[^\S\ufeff]*([-+]?)(?:(inf(?:inity)?)|nan(?:\(\w*\))?)[^\S\ufeff]*$/i;

function digitValue(code: number, base: number): number {
  if (code < 0x41) return code - 0x30;
  // Only base 62 tells the cases apart, and there the capitals come last.
  return (code | 0x20) - 0x57 + (base === 62 && code < 0x61 ? 26 : 0);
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
  if (!Number.isInteger(base) || base < 2 || (base > 36 && base !== 62)) {
    throw new ArgumentError(`Invalid base ${base}`);
  }
  const found = INTEGER.exec(text);
  if (found === null) return null;
  const digits = found[2] as string;
  let value = 0;
  for (let index = 0; index < digits.length; index++) {
    const digit = digitValue(digits.charCodeAt(index), base);
    if (digit >= base) return null;
    value = value * base + digit;
  }
  if (found[1] === "-") value = 0 - value;
  return (value | 0) === value ? value : null;
}

/**
 * Like `toIOrNull`, but raises `ArgumentError`.
 *
 * @crystal String#to_i
 * @example
 * toI(" -ff ", 16); // => -255
 * toI("1.5"); // raises ArgumentError: Invalid Int32: "1.5"
 */
export function toI(text: string, base: number = 10): number {
  return toIOrNull(text, base) ?? refuse("Int32", text);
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
 * Like `toFOrNull`, but raises `ArgumentError`.
 *
 * @crystal String#to_f
 * @example
 * toF("25e-1"); // => 2.5
 */
export function toF(text: string): number {
  return toFOrNull(text) ?? refuse("Float64", text);
}

function refuse(type: string, text: string): never {
  throw new ArgumentError(`Invalid ${type}: ${quoteString(text)}`);
}
