// Crystal's checked 64-bit arithmetic, in plain numbers for as long as they are exact.
import { ArgumentError, DivisionByZeroError, OverflowError } from "@crystal-ts/core";
import { wrongType } from "./errors.js";

/** A safe integer other than -0, or a bigint for anything larger. */
export type Int = number | bigint;

export const INT64_MAX: bigint = 0x7fff_ffff_ffff_ffffn;
export const INT64_MIN: bigint = -0x8000_0000_0000_0000n;

function narrow(value: bigint): Int {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : value;
}

/** Checks that an argument is a whole number, of any size. */
export function integer(value: number | bigint): Int {
  if (Number.isSafeInteger(value)) return (value as number) + 0;
  const isWhole = typeof value === "bigint" || Number.isInteger(value);
  return isWhole ? narrow(BigInt(value)) : wrongType("an integer", value);
}

export function int64(value: Int): Int {
  if (typeof value === "number") return value;
  if (value < INT64_MIN || value > INT64_MAX) throw new OverflowError();
  return narrow(value);
}

export function int32(value: Int): number {
  if (typeof value === "number" && (value | 0) === value) return value;
  throw new OverflowError();
}

/** A float without its fraction. */
export function truncate(value: number): Int {
  if (!Number.isFinite(value)) throw new OverflowError();
  return int64(integer(Math.trunc(value)));
}

export function add(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a + b)) return a + b;
  return int64(BigInt(a) + BigInt(b));
}

export function subtract(a: Int, b: Int): Int {
  return add(a, -b);
}

export function multiply(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a * b)) {
    return a * b + 0;
  }
  return int64(BigInt(a) * BigInt(b));
}

/** Adds so many units of a size, if a count is given. */
export function addUnits(total: Int, count: number | bigint | undefined, size: number): Int {
  return count == null ? total : add(total, multiply(integer(count), size));
}

/** Divides, rounding toward zero. */
export function quotient(a: Int, b: Int): Int {
  if (b === 0) throw new DivisionByZeroError();
  if (typeof a === "number" && typeof b === "number") return Math.trunc(a / b) + 0;
  if (a === INT64_MIN && b === -1) throw new ArgumentError("Overflow: Int64::MIN / -1");
  return narrow(BigInt(a) / BigInt(b));
}

/** What `quotient` leaves over. It has the sign of `a`. */
export function remainder(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") return a - Math.trunc(a / b) * b;
  return narrow(BigInt(a) % BigInt(b));
}

/** Divides, rounding down. */
export function floorQuotient(a: Int, b: Int): Int {
  const whole = quotient(a, b);
  return a < 0 !== b < 0 && remainder(a, b) !== 0 ? add(whole, -1) : whole;
}

/** What `floorQuotient` leaves over for a positive divisor. */
export function modulo(a: Int, b: number): number {
  const rest = Number(remainder(a, b));
  return rest < 0 ? rest + b : rest;
}
