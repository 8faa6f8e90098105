import { ArgumentError, Enum, range } from "@crystal-ts/core";
import { expect, test } from "vitest";

class Level extends Enum {
  static Low = new Level("Low", 0);
  static VeryHigh = new Level("VeryHigh", 9);
}
class Other extends Enum {
  static Low = new Other("Low", 0);
}

test("an enum lists and orders its own members", () => {
  const seen = [];
  Level.each((member, value) => seen.push(`${member}=${value}`));
  expect([seen, Level.names(), Other.values()]).toEqual([
    ["Low=0", "VeryHigh=9"],
    ["Low", "VeryHigh"],
    [Other.Low],
  ]);
  expect([
    Level.Low < Level.VeryHigh,
    Level.VeryHigh.compare(Level.Low),
    Level.Low.equals(Other.Low),
  ]).toEqual([true, 1, false]);
  expect([Level.parseOrNull("mid"), Level.fromValueOrNull(1)]).toEqual([null, null]);
});

test("only a member or its symbol casts to an enum", () => {
  expect(Level.from("very_high")).toBe(Level.VeryHigh);
  for (const wrong of ["mid", Other.Low, undefined])
    expect(() => Level.from(wrong)).toThrow(ArgumentError);
});

test("ranges may be open, or of bigints or strings", () => {
  const [first, second] = range(5n, null);
  expect([first, second]).toEqual([5n, 6n]);
  expect([
    range(null, 2).includes(-9),
    range("a", "c").includes("bb"),
    range(0, 1).includes(Number.NaN),
  ]).toEqual([true, true, false]);
});

test.each([
  [() => range(null, 2).toA(), "Can't each beginless range"],
  [() => range(1, null).size, "Can't calculate size of an open range"],
  [() => range(1, null).toA(), "Can't convert an endless range to an array"],
  [() => range(0.5, 2).toA(), "Can't iterate from 0.5, which has no successor"],
])("a range that cannot be walked says why (%#)", (walk, message) => {
  expect(walk).toThrow(new ArgumentError(message));
});
