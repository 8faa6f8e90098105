// Crystal's `to_i` and `to_f64`, which numeric directives call on whatever has them.
import { ArgumentError, Float, inspect, toF, toI } from "@crystal-ts/core";
import { hasMethod } from "@crystal-ts/core/internal";

/** Whether `value` stands for an `Int`. Any other number stands for a `Float64`. */
export function isInteger(value: unknown): value is number | bigint {
  return Number.isSafeInteger(value) || typeof value === "bigint";
}

export function toInteger(value: unknown): number | bigint {
  if (isInteger(value)) return value;
  if (typeof value === "string" || typeof value === "number") return toI(value);
  if (value instanceof Float) return toI(value.value);
  const converted = hasMethod(value, "toI") ? value.toI() : null;
  if (isInteger(converted)) return converted;
  throw new ArgumentError(`Expected an integer, not ${inspect(value)}`);
}

export function toFloat(value: unknown): number {
  if (typeof value === "number") return value;
  if (typeof value === "bigint" || value instanceof Float) return Number(value);
  if (typeof value === "string") return toF(value);
  if (hasMethod(value, "toF64")) return Number(value.toF64());
  throw new ArgumentError(`Expected a float, not ${inspect(value)}`);
}
