import { CaseOptions, Char, char } from "@crystal-ts/char";
import { buildString } from "@crystal-ts/core";
import { expect, it } from "vitest";

it("takes case options by name", () => {
  expect(char("i").upcase({ options: "turkic" })).toBe(char("İ"));
  expect(buildString((io) => char("I").downcase(io, { options: CaseOptions.Turkic }))).toBe("ı");
});

it("gives an iterator from a reader's each with no block", () => {
  expect([...new Char.Reader("abc", 1).each()]).toEqual([char("b"), char("c")]);
});
