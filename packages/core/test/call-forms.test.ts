import {
  ArgumentError,
  buildString,
  Enum,
  Exception,
  PrettyPrint,
  prettyInspect,
  range,
} from "@crystal-ts/core";
import { expect, it } from "vitest";

class Size extends Enum<"small" | "large"> {
  static readonly Small = new Size("Small", 1);
  static readonly Large = new Size("Large", 2);
}

function twoWords(pp: PrettyPrint) {
  pp.text("one");
  pp.breakable();
  pp.text("two");
}

it("gives an iterator from each with no block", () => {
  expect([...Size.each()]).toEqual([Size.Small, Size.Large]);
  expect([...range(1, 3).each()]).toEqual([1, 2, 3]);
});

it("compares a member with a symbol, and joins it to text by name", () => {
  expect([Size.Small.compare("large"), Size.Large.compare("large")]).toEqual([-1, 0]);
  expect(() => Size.Small.compare("huge" as never)).toThrow("Unknown enum Size value: huge");
  expect(() => Size.from({ a: 1 } as never)).toThrow("Unknown enum Size value: {a: 1}");
  // biome-ignore lint/style/useTemplate: `+` converts by another rule than a template does
  expect("size " + Size.Large).toBe("size Large");
  expect(Size.Small < Size.Large).toBe(true);
});

it("takes undefined for an open end", () => {
  expect(range(1, undefined, { exclusive: undefined }).inspect()).toBe("1..");
});

it("writes an exception to an IO", () => {
  const error = new Exception("late");
  expect(buildString((io) => error.toString(io))).toBe("late");
  expect(buildString((io) => error.inspect(io))).toBe("#<Exception:late>");
  expect(new ArgumentError(null).message).toBe("");
});

it("takes a width by position, and the rest by name", () => {
  const options = { newline: "|" };
  expect(prettyInspect([1, 2], 3, options)).toBe("[1,| 2]");
  expect(buildString((io) => PrettyPrint.format([1, 2], io, 3, options))).toBe("[1,| 2]");
  expect(buildString((io) => PrettyPrint.format(io, 3, options, twoWords))).toBe("one|two");
  const text = buildString((io) => {
    const pp = new PrettyPrint(io, 3, options);
    twoWords(pp);
    pp.flush();
  });
  expect(text).toBe("one|two");
});

it("takes an indent by position or by name", () => {
  const narrow = (block: (pp: PrettyPrint) => void) =>
    buildString((io) => PrettyPrint.format(io, 3, block));
  const brackets = { openObj: "<", closeObj: ">" };
  expect(narrow((pp) => pp.group(2, brackets, () => twoWords(pp)))).toBe("<one\n  two>");
  expect(narrow((pp) => pp.nest({ indent: 2 }, () => twoWords(pp)))).toBe("one\n  two");
});
