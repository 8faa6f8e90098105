// Crystal's `to_i` and `to_f64`, which numeric directives call on whatever has them.
import { ArgumentError, Float, inspect } from "@crystal-ts/core";
import { hasMethod } from "@crystal-ts/core/internal";
import { checkInt32 } from "./limits.js";

// `[^\S\ufeff]` is Crystal's whitespace, and its integer parser stops at a null byte.
const INTEGER_TEXT = /^[^\S\ufeff]*([-+]?\d+)(?:[^\S\ufeff]*$|\0)/;
const DECIMAL_TEXT = /^[^\S\ufeff]*([-+]?(\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)[^\S\ufeff]*$/i;
const NON_FINITE_TEXT = /^[^\S\ufeff]*([-+]?)(?:(inf(?:inity)?)|nan(?:\(\w*\))?)[^\S\ufeff]*$/i;

/** Whether `value` stands for an `Int`. Any other number stands for a `Float64`. */
export function isInteger(value: unknown): value is number | bigint {
  return Number.isSafeInteger(value) || typeof value === "bigint";
}

export function toInteger(value: unknown): number | bigint {
  if (isInteger(value)) return value;
  if (typeof value === "string") return parseInteger(value);
  if (typeof value === "number" || value instanceof Float) {
    return Math.trunc(checkInt32(Number(value)));
  }
  const converted = hasMethod(value, "toI") ? value.toI() : null;
  if (isInteger(converted)) return converted;
  throw new ArgumentError(`Expected an integer, not ${inspect(value)}`);
}

export function toFloat(value: unknown): number {
  if (typeof value === "number") return value;
  if (typeof value === "bigint" || value instanceof Float) return Number(value);
  if (typeof value === "string") return parseDecimal(value);
  if (hasMethod(value, "toF64")) return Number(value.toF64());
  throw new ArgumentError(`Expected a float, not ${inspect(value)}`);
}

function parseInteger(text: string): number {
  const integer = Number(INTEGER_TEXT.exec(text)?.[1]);
  if ((integer | 0) === integer) return integer;
  throw new ArgumentError(`Invalid Int32: ${inspect(text)}`);
}

function parseDecimal(text: string): number {
  const [, decimal, digits = ""] = DECIMAL_TEXT.exec(text) ?? [];
  const number = Number(decimal);
  const underflows = number === 0 && /[1-9]/.test(digits);
  if (Number.isFinite(number) && !underflows) return number;
  const [, sign, infinite] = NON_FINITE_TEXT.exec(text) ?? [];
  if (sign === undefined) throw new ArgumentError(`Invalid Float64: ${inspect(text)}`);
  return infinite ? Number(`${sign}Infinity`) : Number.NaN;
}
