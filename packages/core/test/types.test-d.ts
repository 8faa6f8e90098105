import { Enum, type EnumLike, type IO, type Range, range, tuple } from "@crystal-ts/core";
import { expectTypeOf, test } from "vitest";

class Color extends Enum<"red"> {
  static readonly Red = new Color("Red", 0);
}

test("enum lookups give the enum's own type", () => {
  expectTypeOf(Color.parse("red")).toEqualTypeOf<Color>();
  expectTypeOf<EnumLike<Color>>().toEqualTypeOf<Color | "red">();
  // @ts-expect-error: not a symbol of Color
  Color.from("blue");
});

test("tuples and ranges keep their element types", () => {
  expectTypeOf(tuple(1, "a")).toEqualTypeOf<readonly [number, string]>();
  expectTypeOf(range(1n, null)).toEqualTypeOf<Range<bigint>>();
});

test("a Node stream is an IO", () => {
  expectTypeOf(process.stdout).toExtend<IO>();
});
