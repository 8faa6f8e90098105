// How a package recognises another package's values without importing it.

/**
 * A `Char` from `@crystal-ts/char`, as seen by packages that do not depend on it.
 * @crystal Char
 */
export interface CharLike {
  /** The code point. */
  readonly ord: number;
  /** The bytes it takes in UTF-8. */
  readonly bytesize: number;
}

/**
 * A `Span` from `@crystal-ts/time`, as seen by packages that do not depend on it.
 * @crystal Time::Span
 */
export interface SpanLike {
  /** The whole length in seconds. */
  readonly totalSeconds: number;
}

/** A length of time: a `Span`, or a number of seconds. */
export type Duration = SpanLike | number;

/**
 * A `Regex` from `@crystal-ts/regex-matchdata`, as seen by packages that do not depend on it.
 * @crystal Regex
 */
export interface RegexLike {
  /** The pattern. */
  readonly source: string;
  /** Whether the pattern occurs in `text`. */
  matches(text: string): boolean;
}

/** `Char` has this property. */
export const CHAR_MARK: unique symbol = /* @__PURE__ */ Symbol.for("crystal-ts.char");

/** `NamedTuple` has this method, which returns its `[key, value]` pairs in order. */
export const NAMED_ENTRIES: unique symbol = /* @__PURE__ */ Symbol.for("crystal-ts.namedEntries");

export type NamedEntries = readonly (readonly [string, unknown])[];

export function isChar(value: unknown): value is CharLike {
  return typeof value === "object" && value !== null && CHAR_MARK in value;
}

/** Whether `value` is an object literal, from any realm. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || !Object.getPrototypeOf(prototype);
}

/** Whether `value` is a plain object or a `NamedTuple`. */
export function isNamedTuple(value: unknown): value is object {
  return isPlainObject(value) || hasMethod(value, NAMED_ENTRIES);
}

/** The pairs of a plain object or a `NamedTuple`, and `null` for anything else. */
export function namedEntries(value: unknown): NamedEntries | null {
  if (hasMethod(value, NAMED_ENTRIES)) return value[NAMED_ENTRIES]() as NamedEntries;
  return isPlainObject(value) ? Object.entries(value) : null;
}

export function hasMethod<Name extends PropertyKey>(
  value: unknown,
  name: Name,
): value is Record<Name, (...args: unknown[]) => unknown> {
  return (
    typeof value === "object" &&
    value !== null &&
    typeof (value as Record<Name, unknown>)[name] === "function"
  );
}

export function toMilliseconds(duration: Duration): number {
  return (typeof duration === "number" ? duration : duration.totalSeconds) * 1000;
}
