import { gsub, loadPcre2, Regex, RegexError, re, scan } from "@crystal-ts/regex-matchdata";
import { expect, test } from "vitest";

const stillWorks = () => expect(re`\((?:[^()]|(?R))*\)`.match("f((a)b)").get(0)).toBe("((a)b)");

test("loadPcre2 refuses other bytes, and is harmless on Node", async () => {
  await expect(loadPcre2(new Uint8Array(8))).rejects.toThrow("got 8 bytes that are not");
  await loadPcre2();
  stillWorks();
});

test("exponential backtracking stops at the match limit", () => {
  expect(() => re`^(\w+\s?)*$`.match(`${"a".repeat(60)}!`)).toThrow(
    new RegexError("Regex match error: match limit exceeded"),
  );
  stillWorks();
});

test("a subject that is too large for PCRE2 is refused by the limit's name", () => {
  expect(() => re`(?>a)`.match("a".repeat(50_000_001))).toThrow(
    /over the PCRE2 engine's limit of 50000000/,
  );
  expect(re`(?>b)`.match(`${"a".repeat(12_000_000)}b`).begin()).toBe(12_000_000);
  stillWorks();
});

test("backtracking that fills PCRE2's memory is refused by the limit's name", () => {
  expect(() => re`^(?:(a)|b)*$`.match("a".repeat(3_000_000))).toThrow(/memory limit of 256 MB/);
  stillWorks();
});

test("more patterns than PCRE2's memory could hold all keep working", () => {
  // Each compiles to about 30 kB.
  const made = Array.from({ length: 10_000 }, (_, n) => new Regex(`(?>${n})(?:[a-z]y){0,600}`));
  expect([0, 5000, 9999].map((n) => made[n].match(`${n}xy`).get(0))).toEqual([
    "0xy",
    "5000xy",
    "9999xy",
  ]);
});

// In quadratic time, the tests below would take hours.

test.each(["(\\w)\\w+", "(?>(\\w))\\w+"])(
  "the offsets of every %s come in linear time",
  (source) => {
    const count = 100_000;
    const ends = scan("größe 😀 ".repeat(count), new Regex(source)).map((word) => [
      word.end(1),
      word.byteEnd(),
    ]);
    expect(ends.at(-1)).toEqual([8 * count - 7, 13 * count - 6]);
  },
);

test("a pattern that opens with a run is not retried all along it", () => {
  const text = "a".repeat(3_000_000);
  expect(re`(.*)b`.match(text)).toBeNull();
  expect(gsub(text, re`\w+@`, "")).toBe(text);
});
