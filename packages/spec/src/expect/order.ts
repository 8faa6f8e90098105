import { type Comparable, compare, Float, prettyInspect, toS } from "@crystal-ts/core";
import { hasMethod } from "@crystal-ts/core/internal";
import { type Expectation, messages } from "./expectation.js";

/**
 * The comparisons that `be()` offers.
 * @crystal Spec::Be
 */
export interface Relations {
  /**
   * Expects a smaller value.
   * @crystal Spec::Be.<
   */
  lessThan(expected: Comparable): Expectation<Comparable>;
  /**
   * Expects a smaller or equal value.
   * @crystal Spec::Be.<=
   */
  lessOrEqual(expected: Comparable): Expectation<Comparable>;
  /**
   * Expects a greater value.
   * @crystal Spec::Be.>
   */
  greaterThan(expected: Comparable): Expectation<Comparable>;
  /**
   * Expects a greater or equal value.
   * @crystal Spec::Be.>=
   */
  greaterOrEqual(expected: Comparable): Expectation<Comparable>;
}

/** What `beClose` can measure: a number, or an object with `minus`, such as a `Time` or `Span`. */
export type Subtractable = number | bigint | Float | { minus(other: never): unknown };

const subject = (actual: unknown): string => `Expected ${prettyInspect(actual)}`;

function unmarked(value: unknown): unknown {
  return value instanceof Float ? value.value : value;
}

/** `compare`, except that NaN is in no relation to anything, where `compare` raises. */
function order(left: unknown, right: unknown): number {
  const isUnordered = Number.isNaN(unmarked(left)) || Number.isNaN(unmarked(right));
  return isUnordered ? Number.NaN : compare(left as Comparable, right as Comparable);
}

function relation(
  name: string,
  expected: Comparable,
  holds: (sign: number) => boolean,
): Expectation<Comparable> {
  return {
    match: (actual) => holds(order(actual, expected)),
    ...messages(subject, () => `to be ${name} ${prettyInspect(expected)}`),
  };
}

export const relations: Relations = {
  lessThan: (expected) => relation("LessThan", expected, (sign) => sign < 0),
  lessOrEqual: (expected) => relation("LessOrEqual", expected, (sign) => sign <= 0),
  greaterThan: (expected) => relation("GreaterThan", expected, (sign) => sign > 0),
  greaterOrEqual: (expected) => relation("GreaterOrEqual", expected, (sign) => sign >= 0),
};

function difference(larger: unknown, smaller: unknown): unknown {
  if (hasMethod(larger, "minus")) return larger.minus(smaller);
  const pair = [unmarked(larger), unmarked(smaller)] as [number | bigint, number | bigint];
  const hasBigint = pair.some((each) => typeof each === "bigint");
  return hasBigint && pair.every((each) => typeof each === "bigint" || Number.isSafeInteger(each))
    ? BigInt(pair[0]) - BigInt(pair[1])
    : Number(pair[0]) - Number(pair[1]);
}

/**
 * Expects a value at most `delta` away from `expected`.
 *
 * @crystal Spec::Expectations#be_close
 * @example
 * should(0.1 + 0.2, beClose(0.3, 1e-9)); // => 0.30000000000000004
 */
export function beClose(expected: Subtractable, delta: Comparable): Expectation<Subtractable> {
  return {
    match(actual) {
      const isAbove = order(actual, expected) > 0;
      const distance = isAbove ? difference(actual, expected) : difference(expected, actual);
      return order(distance, delta) <= 0;
    },
    ...messages(subject, () => `to be within ${toS(delta)} of ${prettyInspect(expected)}`),
  };
}
