import { equals, IndexError, inspect, KeyError } from "@crystal-ts/core";
import { hasMethod, isPlainObject } from "@crystal-ts/core/internal";
import type { Lookup } from "./keys.js";

/** What one key finds in `T`, with `Missing` where it may find nothing. */
type Step<T, K, Missing> = unknown extends T
  ? unknown
  : T extends { toObject(): infer Fields }
    ? Lookup<Fields, K, Missing>
    : T extends readonly unknown[]
      ? `${K & number}` extends keyof T
        ? T[`${K & number}`]
        : T[number] | Missing
      : T extends ReadonlyMap<unknown, infer Item>
        ? Item | Missing
        : T extends { dig(...keys: never[]): unknown }
          ? unknown
          : T extends object
            ? Lookup<T, K, Missing>
            : Missing;

/** What `dig` finds along `Path`. */
export type Dug<T, Path, Missing = never> = Path extends readonly []
  ? T
  : Path extends readonly [infer K, ...infer Rest]
    ? Dug<Step<T, K, Missing>, Rest, Missing>
    : unknown;

/** What `digOrNull` finds along `Path`. */
export type DugOrNull<T, Path> = Dug<T, Path, null>;

const MISSING = /* @__PURE__ */ Symbol("missing");

/** How to dig into one kind of collection, and what Crystal raises there. */
interface Ground<T> {
  find(collection: T, key: unknown): unknown;
  missing(key: unknown): Error;
  notDiggable(key: unknown): Error;
}

const NAMED: Ground<Record<string, unknown>> = {
  find: (fields, key) =>
    typeof key === "string" && Object.hasOwn(fields, key) ? fields[key] : MISSING,
  missing: missingKey,
  notDiggable: (key) => new KeyError(`NamedTuple value not diggable for key: ${inspect(key)}`),
};

const HASH: Ground<ReadonlyMap<unknown, unknown>> = {
  find(hash, key) {
    if (hash.has(key)) return hash.get(key);
    // A `Map` finds objects by identity, and Crystal by value.
    if (typeof key === "object") for (const pair of hash) if (equals(pair[0], key)) return pair[1];
    return MISSING;
  },
  missing: missingHashKey,
  notDiggable: (key) => new KeyError(`Hash value not diggable for key: ${inspect(key)}`),
};

const INDEXABLE: Ground<ArrayLike<unknown>> = {
  find(items, key) {
    if (typeof key !== "number" || !Number.isInteger(key)) return MISSING;
    const index = key < 0 ? key + items.length : key;
    return index >= 0 && index < items.length ? items[index] : MISSING;
  },
  missing: () => new IndexError(),
  notDiggable: (key) => new IndexError(`Indexable value not diggable for index: ${inspect(key)}`),
};

function groundOf(value: unknown): Ground<unknown> | null {
  if (isPlainObject(value)) return NAMED;
  if (value instanceof Map) return HASH;
  const isSlice = ArrayBuffer.isView(value) && "length" in value;
  return Array.isArray(value) || isSlice ? INDEXABLE : null;
}

export function missingKey(key: unknown): KeyError {
  return new KeyError(`Missing named tuple key: ${inspect(key)}`);
}

export function missingHashKey(key: unknown): KeyError {
  return new KeyError(`Missing hash key: ${inspect(key)}`);
}

/** Follows `path` down from `value`, which a named tuple holds under `key`. */
export function digBelow(key: unknown, value: unknown, path: readonly unknown[]): unknown {
  let [outer, outerKey, current]: [Ground<unknown>, unknown, unknown] = [NAMED, key, value];
  for (const [depth, next] of path.entries()) {
    const ground = groundOf(current);
    if (ground === null) {
      if (hasMethod(current, "dig")) return current.dig(...path.slice(depth));
      throw outer.notDiggable(outerKey);
    }
    [outer, outerKey, current] = [ground, next, ground.find(current, next)];
    if (current === MISSING) throw ground.missing(next);
  }
  return current;
}

export function digBelowOrNull(value: unknown, path: readonly unknown[]): unknown {
  let current = value;
  for (const [depth, next] of path.entries()) {
    const ground = groundOf(current);
    if (ground === null) {
      return hasMethod(current, "digOrNull") ? current.digOrNull(...path.slice(depth)) : null;
    }
    current = ground.find(current, next);
    if (current === MISSING) return null;
  }
  return current ?? null;
}
