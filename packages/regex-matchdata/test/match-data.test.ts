import { buildString, equals, IndexError, KeyError, prettyInspect, range } from "@crystal-ts/core";
import { MatchData, Regex } from "@crystal-ts/regex-matchdata";
import { describe, expect, test } from "vitest";

// The translator declines any pattern that starts with a setting.
describe.each([
  ["RegExp", ""],
  ["PCRE2", "(*UTF)"],
])("on %s", (_, prefix) => {
  const find = (source, text) => new Regex(prefix + source).matchOrThrow(text);

  test("knows its pattern, its subject and what surrounds it", () => {
    const regex = new Regex(`${prefix}[p-s]`);
    const match = regex.match("Crystal");
    expect(match).toBeInstanceOf(MatchData);
    expect(Regex.MatchData).toBe(MatchData);
    expect([match.regex, match.string, match.get(0), match.getOrNull(1)]).toEqual([
      regex,
      "Crystal",
      "r",
      null,
    ]);
    expect([find("yst", "Crystal").preMatch, find("yst", "Crystal").postMatch]).toEqual([
      "Cr",
      "al",
    ]);
  });

  test.each([
    ["[p-s]", 0],
    ["r(ys)", 1],
    ["r(ys)(?<ok>ta)", 2],
  ])("counts the groups of %s", (source, groups) => {
    const match = find(source, "Crystal");
    expect([match.groupSize, match.size]).toEqual([groups, groups + 1]);
  });

  test("gives groups by number, from either end", () => {
    const match = find("r(ys)(x)?", "Crystal");
    expect([0, 1, 2, 3, -2, -3, -4].map((n) => match.getOrNull(n))).toEqual([
      "rys",
      "ys",
      null,
      null,
      "ys",
      "rys",
      null,
    ]);
    expect(() => match.get(3)).toThrow(new IndexError("Invalid capture group index: 3"));
    expect(() => match.get(-1)).toThrow(new IndexError("Capture group 2 was not matched"));
    expect(() => match.begin(2)).toThrow(new IndexError("Capture group 2 was not matched"));
    expect(() => match.end(-4)).toThrow(new IndexError("Invalid capture group index: -4"));
  });

  test("gives groups by name", () => {
    const match = find("r(?<ok>ys)(?<no>x)?", "Crystal");
    expect([match.get("ok"), match.getOrNull("ok"), match.getOrNull("ng")]).toEqual([
      "ys",
      "ys",
      null,
    ]);
    expect(() => match.get("ng")).toThrow(new KeyError("Capture group 'ng' does not exist"));
    expect(() => match.get("no")).toThrow(new KeyError("Capture group 'no' was not matched"));
    expect(find("(?<__proto__>a)", "a").get("__proto__")).toBe("a");
  });

  test("of groups that share a name, gives the one that begins last", () => {
    expect(find("(?<ok>Cr).*(?<ok>al)", "Crystal").get("ok")).toBe("al");
    expect(find("(?=.(?<n>b))(?<n>a)", "ab").get("n")).toBe("b");
    expect(find("(?<n>a)|(?<n>b)", "a").getOrNull("n")).toBe("a");
    expect(find("(?<n>a)|(?<n>b)|c", "c").getOrNull("n")).toBeNull();
  });

  test("gives groups by range, or by start and count", () => {
    const match = find("(a)(b)(c)", "abc");
    expect(match.get(range(1, -2))).toEqual(["a", "b"]);
    expect(match.get(range(-2, null))).toEqual(["b", "c"]);
    expect(match.getOrNull(range(null, 1, { exclusive: true }))).toEqual(["abc"]);
    expect([match.get(2, 9), match.get(4, 1), match.getOrNull(5, 1)]).toEqual([
      ["b", "c"],
      [],
      null,
    ]);
    expect(() => match.get(range(5, 6))).toThrow(new IndexError("Index out of bounds"));
    expect(() => match.getOrNull(0, -1)).toThrow("Negative count: -1");
  });

  test.each([
    ["r", "Crystal", 0, [1, 2, 1, 2]],
    ["r(ys)", "Crystal", 1, [2, 4, 2, 4]],
    ["リ(ス)", "クリスタル", 0, [1, 3, 3, 9]],
    ["é(.)", "😀é😀!", -1, [2, 3, 6, 10]],
  ])("places %s in %s by characters and by bytes", (source, text, n, offsets) => {
    const match = find(source, text);
    expect([match.begin(n), match.end(n), match.byteBegin(n), match.byteEnd(n)]).toEqual(offsets);
  });

  test("places the groups of a match that was held to the end", () => {
    const match = new Regex(`${prefix}(a+?)(b??)`).match("aab", 0, "endanchored");
    expect([match.end(1), match.end(2)]).toEqual([2, 3]);
  });

  test("collects its groups", () => {
    const full = find("(Cr)(?<name1>y)(st)(?<name2>al)", "Crystal");
    expect(full.captures).toEqual(["Cr", "st"]);
    expect([...full.namedCaptures]).toEqual([
      ["name1", "y"],
      ["name2", "al"],
    ]);
    expect(full.toA()).toEqual(["Crystal", "Cr", "y", "st", "al"]);
    expect([...full.toH()]).toEqual([
      [0, "Crystal"],
      [1, "Cr"],
      ["name1", "y"],
      [3, "st"],
      ["name2", "al"],
    ]);
  });

  test("collects a group that took no part as null", () => {
    expect(find("(Cr)(stal)?", "Crystal").captures).toEqual(["Cr", null]);
    const partial = find("(Cr)(?<name1>stal)?", "Crystal");
    expect([...partial.namedCaptures]).toEqual([["name1", null]]);
    expect(partial.toA()).toEqual(["Cr", "Cr", null]);
    expect([...partial.toH()]).toEqual([
      [0, "Cr"],
      [1, "Cr"],
      ["name1", null],
    ]);
  });

  test("prints", () => {
    const match = find("(?<word>\\w+) (x)?(\\w+)", "hello world");
    expect(`${match}`).toBe("hello world");
    expect(match.inspect()).toBe('Regex::MatchData("hello world" word:"hello" 2:nil 3:"world")');
    expect(buildString((io) => [match.toString(io), match.inspect(io)])).toBe(
      `${match}${match.inspect()}`,
    );
    expect(prettyInspect(match)).toBe(match.inspect());
    expect(prettyInspect(match, 10)).toBe(
      'Regex::MatchData("hello world"\n word:\n  "hello"\n 2:nil\n 3:\n  "world")',
    );
  });

  test("equals a match of the same pattern in the same place", () => {
    const match = find("(a)", "aa");
    expect(equals(match, find("(a)", "aa"))).toBe(true);
    const others = [match.regex.match("aa", 1), find("(a)", "ab"), find("([a])", "aa"), "a"];
    expect(others.map((other) => match.equals(other))).toEqual([false, false, false, false]);
    expect(match.dup()).toBe(match);
    expect(match.clone()).toBe(match);
  });
});
