import { ArgumentError, inspect, prettyInspect } from "@crystal-ts/core";
import { hasMethod, namedEntries } from "@crystal-ts/core/internal";
import { type Expectation, isTruthy, messages, type TypeExpectation } from "./expectation.js";

function being(state: string): Omit<Expectation, "match"> {
  return messages(
    (actual) => `Expected: ${prettyInspect(actual)}`,
    () => `to be ${state}`,
  );
}

/**
 * Expects anything but `false` and nil. As in Crystal, 0 and `""` are truthy.
 *
 * @crystal Spec::Expectations#be_truthy
 * @example
 * should(0, beTruthy()); // => 0
 */
export function beTruthy(): Expectation {
  return { match: isTruthy, ...being("truthy") };
}

/**
 * Expects `false` or nil.
 * @crystal Spec::Expectations#be_falsey
 */
export function beFalsey(): Expectation {
  return { match: (actual) => !isTruthy(actual), ...being("falsey") };
}

/**
 * Expects `null` or `undefined`.
 * @crystal Spec::Expectations#be_nil
 */
export function beNil(): TypeExpectation<null | undefined> {
  return { match: (actual) => actual == null, ...being("nil") };
}

/**
 * Expects a string, collection or named tuple with nothing in it, or an object whose `isEmpty()`
 * says so.
 *
 * @crystal Spec::Expectations#be_empty
 * @example
 * should([1], beEmpty()); // raises Spec::AssertionFailed: Expected: [1] to be empty
 */
export function beEmpty(): Expectation<string | object> {
  return { match: isEmpty, ...being("empty") };
}

function isEmpty(actual: unknown): unknown {
  if (typeof actual === "string") return actual === "";
  if (hasMethod(actual, "isEmpty")) return actual.isEmpty();
  const items = hasMethod(actual, Symbol.iterator) ? actual : namedEntries(actual);
  if (items === null) throw new ArgumentError(`Can't tell whether ${inspect(actual)} is empty`);
  for (const _item of items as Iterable<unknown>) return false;
  return true;
}
