import { ArgumentError, Exception, KeyError } from "@crystal-ts/core";
import {
  be,
  beA,
  beEmpty,
  beNil,
  type Expectation,
  eq,
  expectRaises,
  type Spec,
  should,
  shouldNot,
} from "@crystal-ts/spec";
import { expectTypeOf, test } from "vitest";

declare const mixed: string | number[] | null;
declare const anything: unknown;

test("should and shouldNot narrow as in Crystal", () => {
  expectTypeOf(should(mixed, eq(1))).toEqualTypeOf<string | number[] | null>();
  expectTypeOf(should(mixed, beA(String))).toEqualTypeOf<string>();
  expectTypeOf(should(mixed, beA(Array))).toEqualTypeOf<number[]>();
  expectTypeOf(should(anything, beA(KeyError))).toEqualTypeOf<KeyError>();
  expectTypeOf(shouldNot(mixed, beA(String))).toEqualTypeOf<number[] | null>();
  expectTypeOf(shouldNot(mixed, beNil())).toEqualTypeOf<string | number[]>();
  expectTypeOf(shouldNot(mixed, beNil)).toEqualTypeOf<string | number[]>();
});

test("a class that only looks like another is not ruled out", () => {
  expectTypeOf(shouldNot(new KeyError("k"), beA(ArgumentError))).toEqualTypeOf<KeyError>();
});

test("an expectation refuses a value that it cannot check", () => {
  // @ts-expect-error nil has no `empty?`
  should(mixed, beEmpty());
  // @ts-expect-error a boolean has no order
  should(true, be().lessThan(1));
  // @ts-expect-error the expectation is for numbers
  should("a", {} as Expectation<number>);
});

test("expectRaises is async when its block is", () => {
  expectTypeOf(expectRaises(KeyError, () => 1)).toEqualTypeOf<KeyError>();
  expectTypeOf(expectRaises(KeyError, () => JSON.parse("{"))).toEqualTypeOf<KeyError>();
  expectTypeOf(expectRaises(KeyError, "id", async () => 1)).toEqualTypeOf<Promise<KeyError>>();
  expectTypeOf(
    expectRaises(Exception, () => {
      throw new Exception();
    }),
  ).toEqualTypeOf<Exception>();
});

test("the names under Spec are types too", () => {
  expectTypeOf<Spec.AssertionFailed["message"]>().toEqualTypeOf<string>();
  expectTypeOf<Spec.Example.Procsy["example"]>().toEqualTypeOf<Spec.Example>();
  expectTypeOf<Spec.Example>().not.toBeAny();
});
