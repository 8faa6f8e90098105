import { equals, prettyInspect } from "@crystal-ts/core";
import { objectId } from "@crystal-ts/core/internal";
import type { Expectation } from "./expectation.js";
import { type Relations, relations } from "./order.js";
import { acceptingPromises } from "./should.js";
import { typeName } from "./type-name.js";

/**
 * Expects a value equal by Crystal's `==`: collections by content, numbers across their types.
 *
 * @crystal Spec::Expectations#eq
 * @example
 * should(new Map([["a", [1n]]]), eq(new Map([["a", [1]]]))); // => {"a" => [1]}
 */
export function eq(expected: unknown): Expectation {
  return {
    match: (actual) => equals(actual, expected),
    failureMessage(actual) {
      const [wanted, got] = [prettyInspect(expected), prettyInspect(actual)];
      return wanted === got
        ? `Expected: ${wanted} : ${typeName(expected)}\n     got: ${got} : ${typeName(actual)}`
        : `Expected: ${wanted}\n     got: ${got}`;
    },
    negativeFailureMessage: (actual) =>
      `Expected: actual_value != ${prettyInspect(expected)}\n     got: ${prettyInspect(actual)}`,
  };
}

/**
 * Expects `true` itself.
 * @crystal Spec::Expectations#be_true
 */
export function beTrue(): Expectation {
  return eq(true);
}

/**
 * Expects `false` itself.
 * @crystal Spec::Expectations#be_false
 */
export function beFalse(): Expectation {
  return eq(false);
}

/**
 * Expects the very same object. With no argument, starts a comparison: Crystal's `be < 5` is
 * `be().lessThan(5)`.
 *
 * @crystal Spec::Expectations#be
 * @example
 * const list = [1];
 * should(list, be(list)); // => [1]
 * shouldNot(list, be([1])); // => [1]
 * should(3, be().greaterOrEqual(3)); // => 3
 */
export function be(): Relations;
export function be(expected: unknown): Expectation;
export function be(...args: [expected?: unknown]): Relations | Expectation {
  if (args.length === 0) return relations;
  const expected = args[0] ?? null;
  const match = (actual: unknown): boolean => Object.is(actual ?? null, expected);
  const message = (actual: unknown): string => {
    const wanted = identified(expected);
    return `Expected: ${wanted}\n     got: ${match(actual) ? wanted : identified(actual)}`;
  };
  return acceptingPromises({ match, failureMessage: message, negativeFailureMessage: message });
}

function identified(value: unknown): string {
  return `${prettyInspect(value)} (object_id: ${value == null ? 0 : objectId(Object(value))})`;
}
