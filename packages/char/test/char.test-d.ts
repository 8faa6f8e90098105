import { CaseOptions, Char, char } from "@crystal-ts/char";
import { type IO, range } from "@crystal-ts/core";
import { expectTypeOf, test } from "vitest";

const a = char("a");
declare const io: IO;

test("overloads give their own results", () => {
  expectTypeOf(a.plus(1)).toEqualTypeOf<Char>();
  expectTypeOf(a.plus("b")).toEqualTypeOf<string>();
  expectTypeOf(a.minus(a)).toEqualTypeOf<number>();
  expectTypeOf(a.upcase(CaseOptions.ASCII | CaseOptions.Turkic)).toEqualTypeOf<Char>();
  expectTypeOf(a.upcase(io, "turkic")).toEqualTypeOf<void>();
  expectTypeOf(range(a, a).toA()).toEqualTypeOf<Char[]>();
  expectTypeOf([...new Char.Reader("a")]).toEqualTypeOf<Char[]>();
  expectTypeOf(new Char.Reader({ atEnd: "a" })).toEqualTypeOf<Char.Reader>();
});

test("mistakes do not compile", () => {
  // @ts-expect-error no such option
  a.upcase("french");
  // @ts-expect-error only `char` and `chr` make one
  new Char(97);
  // @ts-expect-error a string is never a Char
  a === "a";
});
