import { ArgumentError, type ClassOf, Float, inspect, prettyInspect } from "@crystal-ts/core";
import { messages, type TypeExpectation } from "./expectation.js";
import { acceptingPromises } from "./should.js";
import { nameOfClass, typeName } from "./type-name.js";

/** The values that `beA(type)` accepts. `String`, `Number` and their kin stand for primitives. */
export type InstanceOf<Type extends ClassOf> = Type extends StringConstructor
  ? string
  : Type extends NumberConstructor
    ? number | bigint | Float
    : Type extends BooleanConstructor
      ? boolean
      : Type extends BigIntConstructor
        ? bigint
        : Type extends SymbolConstructor
          ? symbol
          : Type extends ArrayConstructor
            ? readonly unknown[]
            : Type extends typeof Float
              ? number | Float
              : Type["prototype"];

export function checkClass(type: unknown): asserts type is abstract new () => unknown {
  if (typeof type !== "function" || type.prototype === undefined) {
    throw new ArgumentError(`Expected a class, not ${inspect(type)}`);
  }
}

function isA(value: unknown, type: unknown): boolean {
  if (value == null) return false;
  if (type === Float) return typeName(value) === "Float64";
  if (type === Number && (typeof value === "bigint" || value instanceof Float)) return true;
  return Object(value) instanceof (type as abstract new () => unknown);
}

/**
 * Expects an instance of a class, or a primitive of the type that `String`, `Number`, `Boolean`,
 * `BigInt` or `Symbol` names. `should` returns the value as that type.
 *
 * @crystal Spec::Expectations.be_a
 * @example
 * const reply: unknown = "ok";
 * should(reply, beA(String)).toUpperCase(); // => "OK"
 * should(1, beA(String)); // raises Spec::AssertionFailed: Expected 1 (Int32) to be a String
 */
export function beA<Type extends ClassOf>(type: Type): TypeExpectation<InstanceOf<Type>> {
  checkClass(type);
  return acceptingPromises({
    match: (actual): actual is InstanceOf<Type> => isA(actual, type),
    ...messages(
      (actual) => `Expected ${prettyInspect(actual)} (${typeName(actual)})`,
      () => `to be a ${nameOfClass(type)}`,
    ),
  });
}
