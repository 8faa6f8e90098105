import { toS } from "@crystal-ts/core";
import { descend, hasMethod, isPlainObject } from "@crystal-ts/core/internal";

/** An object for `JSON.stringify`, which on its own would write each `Map` and `Set` as `{}`. */
export function jsonObject(
  entries: Iterable<readonly [unknown, unknown]>,
): Record<string, unknown> {
  return Object.fromEntries(Array.from(entries, ([key, value]) => [toS(key), jsonValue(value)]));
}

function jsonValue(value: unknown): unknown {
  if (typeof value === "symbol") return toS(value);
  if (typeof value !== "object" || hasMethod(value, "toJSON")) return value ?? null;
  return descend(() => {
    if (Array.isArray(value) || value instanceof Set) return Array.from(value, jsonValue);
    if (value instanceof Map) return jsonObject(value);
    return isPlainObject(value) ? jsonObject(Object.entries(value)) : value;
  });
}
