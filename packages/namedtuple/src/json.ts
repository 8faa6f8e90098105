import { toS } from "@crystal-ts/core";
import { descend, hasMethod, namedEntries } from "@crystal-ts/core/internal";

/** An object for `JSON.stringify`, which on its own would write each `Map` and `Set` as `{}`. */
export function jsonObject(
  entries: Iterable<readonly [unknown, unknown]>,
): Record<string, unknown> {
  return Object.fromEntries(Array.from(entries, ([key, value]) => [toS(key), jsonValue(value)]));
}

function jsonValue(value: unknown): unknown {
  if (typeof value === "symbol") return toS(value);
  if (typeof value !== "object" || value === null) return value ?? null;
  return descend(() => {
    // Named tuples are converted here, not by their `toJSON`, so that the nesting limit holds.
    const entries = namedEntries(value);
    if (entries !== null) return jsonObject(entries);
    if (hasMethod(value, "toJSON")) return value;
    if (Array.isArray(value) || value instanceof Set) return Array.from(value, jsonValue);
    return value instanceof Map ? jsonObject(value) : value;
  });
}
