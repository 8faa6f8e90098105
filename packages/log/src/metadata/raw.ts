import { Float } from "@crystal-ts/core";
import type { Time } from "@crystal-ts/time";

/**
 * What a metadata value holds.
 * @crystal Log::Metadata::Value::Type
 */
export type RawValue<Item> =
  null | boolean | number | bigint | Float | string | Time | Item[] | Map<string, Item>;

export const ARRAY_TYPE = "Array(Log::Metadata::Value)";
export const HASH_TYPE = "Hash(String, Log::Metadata::Value)";

const INTEGER_BOUNDS = {
  Int32: [-(2 ** 31), 2 ** 31],
  Int64: [-(2 ** 63), 2 ** 63],
  UInt32: [0, 2 ** 32],
  UInt64: [0, 2 ** 64],
} as const;

function isInteger(raw: unknown): raw is number | bigint {
  return typeof raw === "bigint" || Number.isSafeInteger(raw);
}

/** JavaScript's integers have no width, so one counts as every type that it fits. */
export function integerIn(raw: unknown, type: keyof typeof INTEGER_BOUNDS): number | bigint | null {
  const [least, beyond] = INTEGER_BOUNDS[type];
  if (!isInteger(raw) || raw < least || raw >= beyond) return null;
  return Number.isSafeInteger(Number(raw)) ? Number(raw) : raw;
}

export function floatIn(raw: unknown): number | null {
  if (raw instanceof Float) return raw.value;
  return typeof raw === "number" && !Number.isSafeInteger(raw) ? raw : null;
}

/** The name of the Crystal type that stands for `raw`. */
export function typeName(raw: RawValue<unknown>): string {
  if (raw === null) return "Nil";
  if (typeof raw === "boolean") return "Bool";
  if (typeof raw === "string") return "String";
  if (Array.isArray(raw)) return ARRAY_TYPE;
  if (raw instanceof Map) return HASH_TYPE;
  if (!isInteger(raw)) return floatIn(raw) === null ? "Time" : "Float64";
  const types = ["Int32", "Int64", "UInt64"] as const;
  return types.find((type) => integerIn(raw, type) !== null) ?? "BigInt";
}
