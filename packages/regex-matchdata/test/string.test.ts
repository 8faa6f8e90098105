import { ArgumentError, float, IndexError, inspect } from "@crystal-ts/core";
import {
  endsWith,
  gsub,
  index,
  match,
  matches,
  matchOrThrow,
  partition,
  Regex,
  re,
  scan,
  split,
  startsWith,
  sub,
} from "@crystal-ts/regex-matchdata";
import { describe, expect, test } from "vitest";

describe.each([
  ["RegExp", ""],
  ["PCRE2", "(*UTF)"],
])("on %s", (_, prefix) => {
  const make = (source) => new Regex(prefix + source);
  const digit = make("\\d");

  test("searches", () => {
    expect([match("1a2", digit, 1).get(0), matchOrThrow("1a2", digit, { pos: 1 }).begin()]).toEqual(
      ["2", 2],
    );
    expect([matches("1a", digit), matches("1a", digit, 1)]).toEqual([true, false]);
    expect([0, 2, -1, -9, 9].map((offset) => index("😀1😀2", digit, offset))).toEqual([
      1,
      3,
      3,
      null,
      null,
    ]);
    expect(index("1a2", digit, { offset: 1, options: "anchored" })).toBeNull();
    expect([partition("a1b2", digit), partition("a", digit)].map(inspect)).toEqual([
      '{"a", "1", "b2"}',
      '{"a", "", ""}',
    ]);
    expect(
      ["1a", "a1", "a1\n"].map((text) => [startsWith(text, digit), endsWith(text, digit)]),
    ).toEqual([
      [true, false],
      [false, true],
      [false, false],
    ]);
  });

  test("scans, stepping one character past an empty match", () => {
    expect(scan("😀1é", make("\\d*")).map((found) => [found.get(0), found.begin()])).toEqual([
      ["", 0],
      ["1", 1],
      ["", 2],
      ["", 3],
    ]);
    expect(scan("a😀", make("(?<!a)\\B")).map((found) => found.begin())).toEqual([2]);
    const seen = [];
    expect(scan("12a3", digit, { options: "anchored" }, (found) => seen.push(`${found}`))).toBe(
      "12a3",
    );
    expect(seen).toEqual(["1", "2"]);
  });

  test("lets a block use the same pattern on other text", () => {
    const [outer, inner] = ["1 2".padEnd(300), "3 4".padStart(300)];
    expect(gsub(outer, digit, (text) => text + scan(inner, digit).join("")).trim()).toBe("134 234");
    expect(gsub("1 2", digit, (text) => text + gsub("a3", digit, "!"))).toBe("1a! 2a!");
  });

  test.each([
    ["\\2\\1\\0", "baab"],
    ["\\10$1$&", "a0$1$&"],
    ["\\k<n>\\3\\9", "b"],
    ["\\\\1\\q\\k\\", "\\1\\q\\k\\"],
  ])("expands %j", (replacement, expanded) => {
    const pair = make("(a)(?<n>b)(c)?");
    expect(sub("ab ab", pair, replacement)).toBe(`${expanded} ab`);
    expect(gsub("ab ab", pair, replacement)).toBe(`${expanded} ${expanded}`);
    expect(gsub("ab", pair, replacement, { backreferences: false })).toBe(replacement);
  });

  test.each([sub, gsub])("raises for a bad reference once there is a match", (edit) => {
    expect(() => edit("a", make("a(?<n>b)?"), "\\k<n>")).toThrow(
      new IndexError('Undefined group name reference: "n"'),
    );
    expect(() => edit("a", make("a"), "\\k<n")).toThrow(ArgumentError);
    expect(edit("b", make("a"), "\\k<n")).toBe("b");
  });

  test("replaces from a table, a value or a block", () => {
    for (const table of [new Map([["1", "\\0"]]), { 1: "\\0" }]) {
      expect([
        sub("2 1", digit, table),
        sub("1 2", digit, table),
        gsub("2 1", digit, table),
      ]).toEqual(["2 1", "\\0 2", " \\0"]);
    }
    expect(gsub("toString", make("\\w+"), {})).toBe("");
    expect([gsub("1 2", digit, float(3)), sub("1 2", digit, null)]).toEqual(["3.0 3.0", " 2"]);
    expect(sub("1 2", digit, { options: "endanchored" }, (_, found) => found.begin() * 4)).toBe(
      "1 8",
    );
    expect(gsub("a😀", make(""), "-")).toBe("-a-😀-");
  });

  test("splits", () => {
    expect(split(",a,,b,", make(","))).toEqual(["", "a", "", "b", ""]);
    expect(split(",a,,b,", make(","), { removeEmpty: true })).toEqual(["a", "b"]);
    expect(split("a,b;c,d", make("(,)|(;)"), 3)).toEqual(["a", ",", "b", ";", "c,d"]);
    expect(split("a😀 b", make(" *"))).toEqual(["a", "😀", "b"]);
    expect([
      split("", digit),
      split("", digit, null, { removeEmpty: true }),
      split("a1b", digit, 1),
    ]).toEqual([[""], [], ["a1b"]]);
    const seen = [];
    split("a1b2c", digit, 2, (piece) => seen.push(piece));
    expect(seen).toEqual(["a", "b2c"]);
  });

  test("finds a match that begins within a run of a long subject", () => {
    const text = `aa1aa1${" ".repeat(300)}`;
    expect(scan(text, make("\\w+?1")).map((found) => found.begin())).toEqual([0, 3]);
    expect(match(text, make("a+1"), 1).begin()).toBe(1);
  });
});

test("an empty pattern splits into characters", () => {
  expect([split("a😀b", re``), split("a😀b", re``, 2)]).toEqual([
    ["a", "😀", "b"],
    ["a", "😀b"],
  ]);
});

test.each([
  endsWith,
  gsub,
  index,
  match,
  matches,
  matchOrThrow,
  partition,
  scan,
  split,
  startsWith,
  sub,
])("%o refuses a pattern that is no Regex", (method) => {
  expect(() => method("a/b", "/")).toThrow(/^Expected a Regex, not "\/": use re/);
  expect(() => method("", /b/)).toThrow(ArgumentError);
});
