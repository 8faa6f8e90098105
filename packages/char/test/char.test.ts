import { inspect as nodeInspect } from "node:util";
import { CaseOptions, Char, char, chars, chr } from "@crystal-ts/char";
import {
  ArgumentError,
  buildString,
  compare,
  equals,
  OverflowError,
  range,
} from "@crystal-ts/core";
import { describe, expect, test } from "vitest";

const [a, b, c] = chars("abc");

describe("making one", () => {
  test("each character is one frozen object", () => {
    expect(new Set([char("a"), chr(97), chr(97n), b.pred(), a.clone()])).toEqual(new Set([a]));
    expect(char("😀")).toBe(chr(0x1f600));
    expect(chr(-0).ord).toBe(0);
    expect(Object.isFrozen(a)).toBe(true);
  });

  test("constants", () => {
    const ords = [Char.ZERO.ord, Char.REPLACEMENT.ord, Char.MAX.ord, Char.MAX_CODEPOINT];
    expect(ords).toEqual([0, 0xfffd, 0x10ffff, 0x10ffff]);
  });

  test.each(["", "ab", "e\u0301", "😀a", "\ud83d", "\udcff", null, 97])(
    "char refuses %j",
    (text) => {
      expect(() => char(text)).toThrow(/^Expected exactly one character, not /);
    },
  );

  test.each([
    [0xdfff, "0xdfff out of char range"],
    [0x110000, "0x110000 out of char range"],
    [2n ** 64n, "0x10000000000000000 out of char range"],
    [97.5, "Expected an integer, not 97.5"],
    ["97", 'Expected an integer, not "97"'],
  ])("chr refuses %s", (ord, message) => {
    expect(() => chr(ord)).toThrow(new ArgumentError(message));
  });

  test("chars reads a string's bytes as Crystal does", () => {
    expect(chars("a😀\udcff\udcc3\udca9").join("")).toBe("a😀\ufffdé");
  });
});

describe("arithmetic and order", () => {
  test("plus and minus", () => {
    expect([a.plus(2), a.plus(1n), c.minus(2), c.minus(a), a.plus("bc")]).toEqual([
      c,
      b,
      a,
      2,
      "abc",
    ]);
    expect(() => a.minus(98)).toThrow(ArgumentError);
    expect(() => a.plus(2 ** 31)).toThrow(OverflowError);
  });

  test("succ and pred skip the surrogates and stop at the ends", () => {
    expect([chr(0xd7ff).succ().ord, chr(0xe000).pred().ord]).toEqual([0xe000, 0xd7ff]);
    expect(() => Char.MAX.succ()).toThrow(new OverflowError("Out of Char range"));
    expect(() => Char.ZERO.pred()).toThrow(OverflowError);
  });

  test("comparison goes by code point", () => {
    expect([a.compare(c), a < b, char("😀") > chr(0xffff), b <= a]).toEqual([
      -2,
      true,
      true,
      false,
    ]);
    expect([c, a, b].sort(compare)).toEqual([a, b, c]);
    expect([a, "a", 97].map((other) => equals(a, other))).toEqual([true, false, false]);
    expect([a, 97, 97n, 98, "a"].map((other) => a.caseEquals(other))).toEqual([
      true,
      true,
      true,
      false,
      false,
    ]);
    expect(a.hash()).toBe(97);
  });

  test("step takes a block or returns an iterator", () => {
    const seen = [];
    c.step({ to: a, exclusive: true }, (each) => seen.push(each));
    expect(seen).toEqual([c, b]);
    expect([...a.step({ to: c, by: 2 })]).toEqual([a, c]);
    const [first, second] = a.step();
    expect([first, second]).toEqual([a, b]);
    expect(() => Char.MAX.pred().step((each) => seen.push(each))).toThrow(ArgumentError);
    expect(seen.at(-1)).toBe(Char.MAX);
  });

  test("ranges", () => {
    expect([...range(a, c)]).toEqual([a, b, c]);
    expect(range(a, c, { exclusive: true }).includes(c)).toBe(false);
    expect(range(Char.MAX.pred(), Char.MAX).size).toBe(2);
  });
});

const SAMPLE = chars("gGçÁ\u01c5中7٤½f .\t\u00a0\x7f\x9f\u0301");

test.each([
  ["isLetter", "gGçÁ\u01c5中f"],
  ["isLowercase", "gçf"],
  ["isUppercase", "GÁ"],
  ["isTitlecase", "\u01c5"],
  ["isNumber", "7٤½"],
  ["isAlphanumeric", "gGçÁ\u01c5中7٤½f"],
  ["isMark", "\u0301"],
  ["isWhitespace", " \t\u00a0"],
  ["isControl", "\t\x7f\x9f"],
  ["isPrintable", "gGçÁ\u01c5中7٤½f .\u0301"],
  ["isHex", "7f"],
  ["isAscii", "gG7f .\t\x7f"],
  ["isAsciiLetter", "gGf"],
  ["isAlpha", "gGf"],
  ["isAsciiLowercase", "gf"],
  ["isAsciiUppercase", "G"],
  ["isAsciiNumber", "7"],
  ["isDigit", "7"],
  ["isAsciiAlphanumeric", "gG7f"],
  ["isAsciiWhitespace", " \t"],
  ["isAsciiControl", "\t\x7f"],
])("%s", (method, expected) => {
  expect(SAMPLE.filter((each) => each[method]()).join("")).toBe(expected);
});

test.each([
  ["l", ["lo"], true],
  ["l", ["lo", "o"], false],
  ["l", ["hello", "^l"], false],
  ["l", ["j-m"], true],
  ["^", ["\\^aeiou"], true],
  ["-", ["a\\-eo"], true],
  ["\\", ["\\"], true],
  ["\\", ["\\A"], false],
  ["\\", ["X-\\w"], true],
])("%s in the sets %j", (text, sets, expected) => {
  expect(char(text).isInSet(...sets)).toBe(expected);
});

describe("numbers", () => {
  const widths = [8, 16, 32, 64, 128];

  test.each(["toI", ...widths.flatMap((bits) => [`toI${bits}`, `toU${bits}`])])("%s", (method) => {
    expect([char("8")[method](), char("F")[method](16), c[`${method}OrNull`](13)]).toEqual([
      8, 15, 12,
    ]);
    expect(c[`${method}OrNull`]()).toBeNull();
    expect(() => c[method]()).toThrow(new ArgumentError("Invalid integer: c"));
    expect(() => c[`${method}OrNull`](37)).toThrow("Invalid base 37, expected 2 to 36");
  });

  test.each(["toF", "toF32", "toF64"])("%s", (method) => {
    const eight = char("8");
    expect([eight[method](), eight[`${method}OrNull`](), c[`${method}OrNull`]()]).toEqual([
      8,
      8,
      null,
    ]);
    expect(() => c[method]()).toThrow(ArgumentError);
  });

  test("digits of a base", () => {
    expect([char("z").isAsciiNumber(36), char("z").isDigit(35)]).toEqual([true, false]);
  });
});

test.each([
  ["upcase", "z", undefined, "Z", "Z"],
  ["upcase", "\ufb04", undefined, "\ufb04", "FFL"],
  ["upcase", "i", "turkic", "İ", "İ"],
  ["upcase", "é", CaseOptions.ASCII, "é", "é"],
  ["downcase", ".", undefined, ".", "."],
  ["downcase", "Z", undefined, "z", "z"],
  ["downcase", "İ", undefined, "i", "i\u0307"],
  ["downcase", "ß", "fold", "ß", "ss"],
  ["titlecase", "\u01c6", "none", "\u01c5", "\u01c5"],
  ["titlecase", "\ufb04", undefined, "\ufb04", "Ffl"],
])("%s of %s with %s", (method, text, options, single, full) => {
  const subject = char(text);
  const given = options === undefined ? [] : [options];
  const parts = [];
  subject[method](...given, (part) => parts.push(part));
  expect(parts).toEqual(chars(full));
  expect(buildString((io) => subject[method](io, ...given))).toBe(full);
  // Twice, since the answer without options is remembered.
  expect([subject[method](...given), subject[method](...given)]).toEqual(chars(single + single));
});

test("an unknown case option raises", () => {
  expect(() => a.upcase("french")).toThrow(ArgumentError);
});

describe("text", () => {
  test.each([
    ["a", "'a'", "'a'", "\\u0061"],
    ["\t", "'\\t'", "'\\t'", "\\u0009"],
    ["\x12", "'\\u0012'", "'\\u0012'", "\\u0012"],
    ["あ", "'あ'", "'\\u3042'", "\\u3042"],
    ["😀", "'😀'", "'\\u{1F600}'", "\\u{1F600}"],
  ])("%j", (text, inspect, dump, unicodeEscape) => {
    for (const [method, expected] of Object.entries({
      toString: text,
      inspect,
      dump,
      unicodeEscape,
    })) {
      expect(char(text)[method]()).toBe(expected);
      expect(buildString((io) => char(text)[method](io))).toBe(expected);
    }
  });

  test("JavaScript's own conversions", () => {
    expect([`${a}`, JSON.stringify([a]), nodeInspect(a), Number(a)]).toEqual([
      "a",
      '["a"]',
      "'a'",
      97,
    ]);
  });

  test("bytes", () => {
    const [kana, seen] = [char("あ"), []];
    kana.eachByte((byte) => seen.push(byte));
    expect([kana.bytes, [...kana.eachByte()], seen]).toEqual(Array(3).fill([227, 129, 130]));
    expect(chars("aéあ😀").map((each) => each.bytesize)).toEqual([1, 2, 3, 4]);
  });
});
