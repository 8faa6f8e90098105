import { ArgumentError, type CharLike, equals, inspect, prettyInspect } from "@crystal-ts/core";
import { hasMethod, isChar } from "@crystal-ts/core/internal";
import type { Expectation } from "./expectation.js";
import { hasText, isPattern, occursIn, type Pattern } from "./pattern.js";

/**
 * Expects a string in which a pattern occurs, or a pattern that occurs in a string.
 *
 * @crystal Spec::Expectations#match
 * @example
 * should("v1.21", match(/\d+\.\d+/)); // => "v1.21"
 */
export function match(expected: Pattern | string): Expectation {
  const wanted = (): string => prettyInspect(expected);
  return {
    match(actual) {
      const [text, pattern] =
        typeof expected === "string" ? [expected, actual] : [actual, expected];
      return typeof text === "string" && isPattern(pattern) && occursIn(text, pattern);
    },
    failureMessage: (actual) => `Expected: ${prettyInspect(actual)}\nto match: ${wanted()}`,
    negativeFailureMessage: (actual) =>
      `Expected: value ${prettyInspect(actual)}\n to not match: ${wanted()}`,
  };
}

function twoLines(expected: unknown, verb: string, negated: string): Omit<Expectation, "match"> {
  return {
    failureMessage: (actual) =>
      `Expected:   ${prettyInspect(actual)}\n${verb}: ${prettyInspect(expected)}`,
    negativeFailureMessage: (actual) =>
      `Expected: value ${prettyInspect(actual)}\n${negated}: ${prettyInspect(expected)}`,
  };
}

/**
 * Expects a string with a substring or `Char` in it, a collection with an equal element, a `Map`
 * with an equal `[key, value]` pair, or an object whose `includes` says yes, such as a `Range`.
 *
 * @crystal Spec::Expectations#contain
 * @example
 * should([[1], [2]], contain([2])); // => [[1], [2]]
 * should(range(1, 9), contain(2.5)); // => 1..9
 */
export function contain(expected: unknown): Expectation<string | object> {
  return {
    match: (actual) => includes(actual, expected),
    ...twoLines(expected, "to include", "to not include"),
  };
}

function includes(actual: unknown, expected: unknown): unknown {
  if (typeof actual === "string") return hasText(actual, textOf(expected));
  // The `includes` of JavaScript's own collections compares by identity.
  const isNative = Array.isArray(actual) || ArrayBuffer.isView(actual);
  if (!isNative && hasMethod(actual, "includes")) return actual.includes(expected);
  if (!hasMethod(actual, Symbol.iterator)) {
    throw new ArgumentError(`Can't look for an element in ${inspect(actual)}`);
  }
  for (const item of actual as Iterable<unknown>) if (equals(item, expected)) return true;
  return false;
}

/**
 * Expects a string that begins with a string, `Char` or pattern.
 *
 * @crystal Spec::Expectations#start_with
 * @example
 * should("crystal", startWith("cry")); // => "crystal"
 */
export function startWith(expected: string | CharLike | Pattern): Expectation<string | object> {
  return {
    match: (actual) => hasAtEdge(actual, "start", expected),
    ...twoLines(expected, "to start with", "not to start with"),
  };
}

/**
 * Expects a string that finishes with a string, `Char` or pattern.
 * @crystal Spec::Expectations#end_with
 */
export function endWith(expected: string | CharLike | Pattern): Expectation<string | object> {
  return {
    match: (actual) => hasAtEdge(actual, "end", expected),
    ...twoLines(expected, "to end with", "not to end with"),
  };
}

function hasAtEdge(actual: unknown, edge: "start" | "end", expected: unknown): unknown {
  const method = `${edge}sWith` as const;
  if (hasMethod(actual, method)) return actual[method](expected);
  if (typeof actual !== "string") {
    throw new ArgumentError(`Can't tell what ${inspect(actual)} ${edge}s with`);
  }
  return isPattern(expected)
    ? occursIn(actual, expected, edge)
    : hasText(actual, textOf(expected), edge);
}

function textOf(part: unknown): string {
  if (typeof part === "string") return part;
  if (isChar(part)) return String.fromCodePoint(part.ord);
  throw new ArgumentError(`Can't look for ${inspect(part)} in a string`);
}
