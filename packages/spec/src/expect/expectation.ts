/**
 * What `should` and `shouldNot` check. Any object with these three methods is one.
 *
 * @crystal Spec::Expectations
 * @example
 * const beEven: Expectation<number> = {
 *   match: (actual) => actual % 2 === 0,
 *   failureMessage: (actual) => `${actual} is odd`,
 *   negativeFailureMessage: (actual) => `${actual} is even`,
 * };
 * should(3, beEven); // raises Spec::AssertionFailed: 3 is odd
 */
export interface Expectation<in Actual = unknown> {
  /** Whether `actual` meets the expectation. As in Crystal, only `false` and nil mean no. */
  readonly match: (actual: Actual) => unknown;
  /** What `should` reports. */
  readonly failureMessage: (actual: Actual) => string;
  /** What `shouldNot` reports. */
  readonly negativeFailureMessage: (actual: Actual) => string;
}

/** An expectation, or a function without parameters that makes one, such as `beTrue`. */
export type ExpectationLike<Actual = unknown> = Expectation<Actual> | (() => Expectation<Actual>);

/** An expectation that a value is a `T`, from which `should` and `shouldNot` narrow their result. */
export interface TypeExpectation<T> extends Expectation {
  /** Whether `actual` is a `T`. */
  readonly match: (actual: unknown) => actual is T;
}

/** Crystal's truth: 0, NaN and `""` are true. */
export function isTruthy(value: unknown): boolean {
  return value !== false && value != null;
}

/** The two messages of an expectation, where they differ only by a "not" before `predicate`. */
export function messages<Actual>(
  subject: (actual: Actual) => string,
  predicate: () => string,
): Omit<Expectation<Actual>, "match"> {
  return {
    failureMessage: (actual) => `${subject(actual)} ${predicate()}`,
    negativeFailureMessage: (actual) => `${subject(actual)} not ${predicate()}`,
  };
}
