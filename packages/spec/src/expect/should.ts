import { ArgumentError, inspect } from "@crystal-ts/core";
import { hasMethod } from "@crystal-ts/core/internal";
import { failure } from "../errors.js";
import {
  type Expectation,
  type ExpectationLike,
  isTruthy,
  type TypeExpectation,
} from "./expectation.js";

/** The members of the union `Actual` that are a `T`, or `T` itself when it is narrower than all. */
export type Narrowed<Actual, T> = [Extract<Actual, T>] extends [never] ? T : Extract<Actual, T>;

/** `Actual` without `T`, unless nothing would be left: two classes may have the same shape. */
export type Without<Actual, T> = [Actual] extends [T] ? Actual : Exclude<Actual, T>;

const promiseAware = /* @__PURE__ */ new WeakSet<object>();

/** Marks an expectation that can tell something about a promise itself. */
export function acceptingPromises<E extends Expectation>(expectation: E): E {
  promiseAware.add(expectation);
  return expectation;
}

function resolve(given: ExpectationLike<never>, actual: unknown): Expectation {
  const expectation: unknown = typeof given === "function" && given.length === 0 ? given() : given;
  if (!hasMethod(expectation, "match") || !hasMethod(expectation, "failureMessage")) {
    throw new ArgumentError(`Expected an expectation such as eq(value), not ${inspect(given)}`);
  }
  // A promise is truthy and equal to nothing, so a forgotten `await` would let many checks pass.
  if (actual instanceof Promise && !promiseAware.has(expectation)) {
    throw new ArgumentError("The value to check is a promise: await it first");
  }
  return expectation as Expectation;
}

/**
 * Fails the example unless `actual` meets the expectation. Returns `actual`, narrowed by `beA`.
 *
 * @crystal Spec::ObjectExtensions#should
 * @example
 * should([1, 2], eq([1, 2])); // => [1, 2]
 * should(7, be().lessThan(5), "too many"); // raises Spec::AssertionFailed: too many
 */
export function should<Actual, T>(
  actual: Actual,
  expectation: TypeExpectation<T> | (() => TypeExpectation<T>),
  failureMessage?: string | null,
): Narrowed<Actual, T>;
export function should<Actual>(
  actual: Actual,
  expectation: ExpectationLike<NoInfer<Actual>>,
  failureMessage?: string | null,
): Actual;
export function should(
  actual: unknown,
  given: ExpectationLike<never>,
  failureMessage?: string | null,
): unknown {
  const expectation = resolve(given, actual);
  if (isTruthy(expectation.match(actual))) return actual;
  throw failure(failureMessage ?? expectation.failureMessage(actual), should);
}

/**
 * Fails the example if `actual` meets the expectation. Returns `actual`, without the type that
 * `beNil` or `beA` ruled out.
 *
 * @crystal Spec::ObjectExtensions#should_not
 * @example
 * const ages = new Map([["ann", 41]]);
 * shouldNot(ages.get("ann"), beNil()) + 1; // => 42
 */
export function shouldNot<Actual, T>(
  actual: Actual,
  expectation: TypeExpectation<T> | (() => TypeExpectation<T>),
  failureMessage?: string | null,
): Without<Actual, T>;
export function shouldNot<Actual>(
  actual: Actual,
  expectation: ExpectationLike<NoInfer<Actual>>,
  failureMessage?: string | null,
): Actual;
export function shouldNot(
  actual: unknown,
  given: ExpectationLike<never>,
  failureMessage?: string | null,
): unknown {
  const expectation = resolve(given, actual);
  if (!isTruthy(expectation.match(actual))) return actual;
  throw failure(failureMessage ?? expectation.negativeFailureMessage(actual), shouldNot);
}
