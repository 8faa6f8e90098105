import { descend } from "../nesting.js";
import { hasMethod, isNamedTuple } from "../protocols.js";
import { inspect } from "./inspect.js";
import { isSlice, referencePrefix } from "./shape.js";

/**
 * The text of any value, as Crystal's `puts` and `"#{…}"` give it. An object's own `toString()`
 * takes precedence.
 *
 * @crystal Object#to_s
 * @example
 * toS(null); // => ""
 * toS([1e-5, "a"]); // => "[1.0e-5, \"a\"]"
 */
export function toS(value: unknown): string {
  if (typeof value === "string") return value;
  if (value == null) return "";
  if (typeof value === "symbol") return value.description ?? "";
  if (typeof value !== "object") return inspect(value);
  if (hasCustomToString(value)) return descend(() => String(value.toString()));
  if (value instanceof Error) return value.message;
  const isCollection = Array.isArray(value) || value instanceof Map || value instanceof Set;
  if (isCollection || isSlice(value) || isNamedTuple(value)) return inspect(value);
  return `${referencePrefix(value)}>`;
}

function hasCustomToString(value: object): boolean {
  if (!hasMethod(value, "toString") || isSlice(value)) return false;
  const method: unknown = value.toString;
  return (
    method !== Object.prototype.toString &&
    method !== Array.prototype.toString &&
    method !== Error.prototype.toString
  );
}
