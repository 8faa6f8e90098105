import { hasMethod, isPlainObject } from "@crystal-ts/core/internal";

// `[^\S\ufeff]` is Crystal's whitespace, so this finds anything else.
const NOT_WHITESPACE = /[\S\ufeff]/;

/**
 * Whether `value` is nil, `false`, a string of only whitespace, or an empty collection or named
 * tuple. An object with its own `isBlank()` decides for itself. Zero is not blank.
 *
 * @crystal Object#blank? (ifrit)
 * @example
 * [null, " \n", [], {}, 0].map(isBlank); // => [true, true, true, true, false]
 */
export function isBlank(value: unknown): boolean {
  if (value == null || value === false) return true;
  if (typeof value === "string") return !NOT_WHITESPACE.test(value);
  if (isPlainObject(value)) return Object.keys(value).length === 0;
  if (hasMethod(value, "isBlank")) return value.isBlank() === true;
  if (Array.isArray(value)) return value.length === 0;
  if (value instanceof Map || value instanceof Set) return value.size === 0;
  return ArrayBuffer.isView(value) && value.byteLength === 0;
}

/**
 * The opposite of `isBlank`. Where it holds, the compiler knows that `value` is not nil.
 *
 * @crystal Object#present? (ifrit)
 * @example
 * ["a", null, " "].filter(isPresent); // => ["a"]
 */
export function isPresent<T>(value: T): value is Present<T> {
  return !isBlank(value);
}

declare const PRESENT: unique symbol;

/**
 * A value that passed `isPresent`. The mark exists only for the compiler, which would otherwise
 * conclude that a value that failed, such as `""`, is nil.
 */
export type Present<T> = Exclude<T, null | undefined | false> & { readonly [PRESENT]: true };
