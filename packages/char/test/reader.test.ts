import { Char, CharReader, char, chars } from "@crystal-ts/char";
import { bytesize, decodeUtf8, IndexError } from "@crystal-ts/core";
import fc from "fast-check";
import { expect, test } from "vitest";

const state = (reader) => [
  `${reader.currentChar}`,
  reader.pos,
  reader.currentCharWidth,
  reader.error,
];

test("starts at the front, at a byte offset, or at the end", () => {
  expect(state(new Char.Reader("é€!"))).toEqual(["é", 0, 2, null]);
  expect(state(new CharReader("é€!", 2))).toEqual(["€", 2, 3, null]);
  expect(state(new Char.Reader("é€!", { pos: 1 }))).toEqual(["\ufffd", 1, 1, 0xa9]);
  expect(state(new Char.Reader({ atEnd: "é€" }))).toEqual(["€", 2, 3, null]);
  expect(new Char.Reader("é€!").string).toBe("é€!");
});

test("reads a null character at the end, and raises past it", () => {
  const reader = new Char.Reader("ab");
  expect([reader.peekNextChar(), reader.nextChar(), reader.hasNext()]).toEqual([
    char("b"),
    char("b"),
    true,
  ]);
  expect([reader.nextChar(), reader.currentCharOrNull, reader.hasNext()]).toEqual([
    Char.ZERO,
    null,
    false,
  ]);
  expect(reader.nextCharOrNull()).toBeNull();
  expect(() => reader.nextChar()).toThrow(IndexError);
  expect(() => reader.peekNextChar()).toThrow(IndexError);
});

test("raises before the start", () => {
  const reader = new Char.Reader("ab", 1);
  expect([reader.hasPrevious(), reader.previousChar()]).toEqual([true, char("a")]);
  expect([reader.hasPrevious(), reader.previousCharOrNull()]).toEqual([false, null]);
  expect(() => reader.previousChar()).toThrow(IndexError);
});

test.each([-1, 4, 0.5, Number.NaN])("a position of %d raises and moves nothing", (pos) => {
  const reader = new Char.Reader("abc");
  reader.pos = 2;
  expect(() => Object.assign(reader, { pos })).toThrow(IndexError);
  expect(reader.currentChar).toBe(char("c"));
  expect(() => new Char.Reader("abc", pos)).toThrow(IndexError);
});

test("refuses what is not a string", () => {
  for (const source of [null, 7, {}]) {
    expect(() => new Char.Reader(source)).toThrow(/^Expected a string to read, not /);
  }
});

test("a copy is equal until one of them moves", () => {
  const reader = new Char.Reader("abc", 1);
  const copy = reader.dup();
  expect(copy.equals(reader)).toBe(true);
  expect([...copy].join("")).toBe("bc");
  expect([copy.equals(reader), copy.pos, reader.pos]).toEqual([false, 3, 1]);
});

test("readers of long texts do not mix them up", () => {
  const readers = ["a", "b", "a"].map((letter) => new Char.Reader(letter.repeat(1000), 999));
  expect(readers.map((reader) => reader.dup().currentChar).join("")).toBe("aba");
});

test("any bytes read the same forward and backward", () => {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 3 }).map(decodeUtf8),
    fc.string({ unit: "binary" }),
  );
  const holds = fc.property(fc.array(piece), (pieces) => {
    const text = pieces.join("");
    const [reader, forward, backward] = [new Char.Reader(text), [], []];
    reader.each((each) => forward.push(each));
    expect(reader.pos).toBe(bytesize(text));
    while (reader.hasPrevious()) backward.unshift(reader.previousChar());
    expect([forward, backward]).toEqual([chars(text), chars(text)]);
  });
  fc.assert(holds, { seed: 1 });
});
