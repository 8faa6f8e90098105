import { ArgumentError, buildString, float, inspect, prettyInspect } from "@crystal-ts/core";
import { MatchOptions, Options, Regex, RegexError, re } from "@crystal-ts/regex-matchdata";
import { describe, expect, test } from "vitest";

describe("re", () => {
  test("takes a literal's text and flags", () => {
    expect(re`\d\/\\/\ \``.source).toBe("\\d/\\\\/ `");
    expect([re.i`a`, re.m`a`, re.x`a`, re.xmi`a`, re.i("a")].map(inspect)).toEqual([
      "/a/i",
      "/a/m",
      "/a/x",
      "/a/imx",
      "/a/i",
    ]);
    expect(re`(a)\1\x{41}`.source).toBe("(a)\\1\\x{41}");
  });

  test("interpolates as to_s does", () => {
    expect(re`${"a."}${re.mx`b`}${null}${float(1)}`.source).toBe("a.(?msx-i:b)1.0");
    expect([1, 2].map((n) => re`a{${n}}`.source)).toEqual(["a{1}", "a{2}"]);
  });

  test("compiles a constant literal once", () => {
    const [first, second] = [1, 2].map(() => re`a`);
    expect(first).toBe(second);
  });
});

describe("making a pattern", () => {
  test("takes options as bits, a name or a named argument", () => {
    const made = [
      new Regex("a", Options.IGNORE_CASE),
      new Regex("a", "ignore_case"),
      new Regex("a", { options: 1 }),
      Regex.literal("a", { i: true }),
    ];
    expect(made.map((regex) => [regex.source, regex.options])).toEqual(Array(4).fill(["a", 1]));
  });

  test("every option survives |", () => {
    const { All, ...members } = Regex.Options;
    const joined = Object.values(members).reduce((all, bits) => all | bits, Options.None);
    expect(new Regex("a", joined).options).toBe(joined);
    expect(joined & All).toBe(joined);
    expect(new Regex("a", All).inspect()).toBe('Regex.new("a", Regex::Options::All)');
    expect(
      Regex.supportsCompileOptions(All) && Regex.supportsMatchOptions(Regex.MatchOptions.All),
    ).toBe(true);
  });

  test("refuses what is no pattern, option, index or subject", () => {
    expect(() => new Regex("a", 0x41)).toThrow(
      new ArgumentError("Unknown Regex::Option value: 64"),
    );
    expect(() => new Regex("a", "loud")).toThrow('Unknown Regex::Option value: "loud"');
    expect(() => re`a`.match("a", 0, 0x41)).toThrow("Unknown Regex::MatchOption value: 64");
    expect(() => new Regex(7)).toThrow("A pattern must be a string, not 7");
    expect(() => re`a`.match("a", 0.5)).toThrow("An index must be an integer, not 0.5");
    expect(() => re`1`.match(1)).toThrow("A subject must be a string, not 1");
  });

  test.each([
    ["é(", "missing closing parenthesis at 3"],
    ["😀\\p{Greek}[\\p{Han}]\\p{Nope}", "unknown property after \\P or \\p at 30"],
    ["(*CRLF)a**", "quantifier does not follow a repeatable item at 9"],
    ["é\udce2\udc82", "UTF-8 error: 1 byte missing at end at 2"],
  ])("reports the fault in %j at its byte", (source, message) => {
    expect(() => new Regex(source)).toThrow(new ArgumentError(message));
    expect(Regex.errorOrNull(source)).toBe(message);
  });

  test("escapes and joins", () => {
    const special = Regex.SPECIAL_CHARACTERS.join("");
    expect(Regex.escape(special)).toBe(special.replace(/./g, "\\$&"));
    expect(Regex.errorOrNull(Regex.escape(special))).toBeNull();
    expect(["a/#", "a-b", { ord: 42 }, { ord: 97 }].map((text) => Regex.needsEscape(text))).toEqual(
      [false, true, true, false],
    );
    const unions = [
      Regex.union(re.i`a`, "b."),
      Regex.union(new Set([re.i`a`, "b."])),
      re.i`a`.plus("b."),
    ];
    expect(unions.map(inspect)).toEqual(Array(3).fill("/(?i-msx:a)|b\\./"));
  });
});

test("describes, prints and compares", () => {
  const regex = new Regex("(?<z>a)/(b)(?<k>c)", "multiline");
  expect([regex.captureCount, [...regex.nameTable]]).toEqual([
    3,
    [
      [3, "k"],
      [1, "z"],
    ],
  ]);
  expect(buildString((io) => regex.toString(io))).toBe("(?ms-ix:(?<z>a)\\/(b)(?<k>c))");
  expect(buildString((io) => regex.inspect(io))).toBe("/(?<z>a)\\/(b)(?<k>c)/m");
  expect(prettyInspect([regex], 5)).toBe(`[${regex.inspect()}]`);
  expect([new Regex("a"), re.i`a`, re`b`, "a"].map((other) => re`a`.equals(other))).toEqual([
    true,
    false,
    false,
    false,
  ]);
  expect(regex.dup()).toBe(regex);
  expect(regex.clone()).toBe(regex);
});

describe.each([
  ["RegExp", ""],
  ["PCRE2", "(*UTF)"],
])("on %s", (_, prefix) => {
  const make = (source, options) => new Regex(prefix + source, options);

  test("starts at a character or a byte", () => {
    const dot = make(".");
    expect([-1, 1, 2, 3, 4].map((pos) => dot.match("😀éa", pos)?.get(0))).toEqual([
      undefined,
      "é",
      "a",
      undefined,
      undefined,
    ]);
    expect([4, 6, 7, 8].map((at) => dot.matchAtByteIndex("😀éa", at)?.get(0))).toEqual([
      "é",
      "a",
      undefined,
      undefined,
    ]);
    expect([dot.matches("😀", { pos: 1 }), dot.matchesAtByteIndex("éa", { byteIndex: 2 })]).toEqual(
      [false, true],
    );
    expect(() => dot.matchAtByteIndex("é", 1)).toThrow(
      new ArgumentError("Regex match error: bad offset into UTF string"),
    );
    expect(() => dot.matchOrThrow("")).toThrow(new RegexError("Match not found"));
  });

  test("answers =~ and ===", () => {
    expect(["😀a", "b", 7].map((other) => make("a").matchIndex(other))).toEqual([1, null, null]);
    expect(["ba", "b", null, make("a")].map((other) => make("a").caseEquals(other))).toEqual([
      true,
      false,
      false,
      true,
    ]);
  });

  test.each([
    ["IGNORE_CASE", "k", "\u212a", undefined, "\u212a"],
    ["MULTILINE", "^b.c$", "a\nb\nc\nd", undefined, "b\nc"],
    ["MULTILINE_ONLY", "^b.*", "a\nb\nc", undefined, "b"],
    ["DOTALL", "a.*", "a\r\nb", "a\r", "a\r\nb"],
    ["EXTENDED", "a b # c", "ab", undefined, "ab"],
    ["ANCHORED", "b", "ab", "b", undefined],
    ["ENDANCHORED", "a|ab", "ab", "a", "ab"],
    ["DOLLAR_ENDONLY", "a$", "a\n", "a", undefined],
    ["FIRSTLINE", "b", "a\nb", "b", undefined],
    ["NO_UTF_CHECK", "b", "ab", "b", "b"],
  ])("obeys %s", (name, source, text, without, withIt) => {
    expect([0, Options[name]].map((options) => make(source, options).match(text)?.get(0))).toEqual([
      without,
      withIt,
    ]);
  });

  test("takes match options in every form", () => {
    const { ANCHORED, ENDANCHORED, NO_JIT, NO_UTF_CHECK, None } = MatchOptions;
    const find = (...args) =>
      make("\\d")
        .match("a12", ...args)
        ?.get(0);
    expect(
      [None, NO_JIT | NO_UTF_CHECK, ENDANCHORED, ANCHORED].map((options) => find(0, options)),
    ).toEqual(["1", "1", "2", undefined]);
    expect([
      find({ options: "endanchored" }),
      find(1, { options: ENDANCHORED }),
      find(0, Options.ENDANCHORED),
    ]).toEqual(["2", "2", "2"]);
  });

  test.each([
    ["a\udcff", "illegal byte (0xfe or 0xff)"],
    ["\udc80a", "isolated byte with 0x80 bit set"],
    ["a\udcf0\udc9f", "2 bytes missing at end"],
    ["\udce2\udc82a", "byte 3 top bits not 0x80"],
    ["a\udcc0\udc80", "overlong 2-byte sequence"],
    ["a\ud800", "code points 0xd800-0xdfff are not defined"],
  ])("refuses the invalid subject %j", (text, fault) => {
    const error = new ArgumentError(`Regex match error: UTF-8 error: ${fault}`);
    expect(() => make("a").match(text)).toThrow(error);
    expect(() => make("a").matches(" ".repeat(300) + text)).toThrow(error);
  });

  test("passes over invalid bytes that it never looks at, or is told to skip", () => {
    expect(make("a").match("\udcffa", 1).byteBegin()).toBe(1);
    expect(() => make("\\ba").match("\udcffa", 1)).toThrow("illegal byte");
    expect(make("a.", "match_invalid_utf").match("a\udcffab").begin()).toBe(2);
    expect(make("a.").match("a\udcffab", 0, "no_utf_check").begin()).toBe(2);
    expect(make("\\bo\\b", "match_invalid_utf").matches("f\udc96o")).toBe(true);
    expect(make("\udc96", "no_utf_check").matches("a")).toBe(false);
    expect(make("é|b", "match_invalid_utf").matchAtByteIndex("éb", 1).get(0)).toBe("b");
  });

  test("knows Unicode 14 whatever the runtime knows", () => {
    const [from13, from14, from15] = ["\u{30000}", "\u2c2f", "\u{31350}"];
    expect([from13, from14, from15].map((char) => make("\\w").matches(char))).toEqual([
      true,
      true,
      false,
    ]);
    expect(make(from14, "ignore_case").matches("\u2c5f")).toBe(true);
  });

  test.each([
    ["\\p{ sc = greek }", "\u0342", false],
    ["\\p{Greek}", "\u0342", true],
    ["\\p{bidi class:R}", "\u0590", true],
    ["(?i)\\p{Upper}", "a", false],
    ["(?i)[k\\p{Upper}]", "a", false],
    ["(?i)[k\\p{Upper}]", "k", true],
    ["(?i)[^k\\p{Upper}]", "a", true],
    ["[^k\\P{^Upper}]", "A", false],
    ["(?x) # [ \n \\p{Vith}", "\u{10570}", true],
    ["\\Q\\p{Han}\\E", "\\p{Han}", true],
  ])("reads the property in %j", (source, text, matches) => {
    expect(make(source).matches(text)).toBe(matches);
  });
});

test.each([
  ["^(a\\1?){4}$", "aaaa"],
  ["^(?<n>a\\k<n>?){4}$", "aaaa"],
  ["(*UTF8)é", "é"],
  ["(?*(a|ab))\\1c", "abc"],
  ["a(?<*a)b", "ab"],
  ["(?(DEFINE)(?<n>b))(?<!b)a(?&n)", "ab"],
  ["^(?=(\\1?a)){3}\\1", "aaa"],
])("%s means what it does to PCRE2 10.42", (source, text) => {
  expect(new Regex(source).match(text)?.get(0)).toBe(text);
});
