import { ArgumentError, buildString, LimitError, OverflowError } from "@crystal-ts/core";
import { Punycode, URI } from "@crystal-ts/uri";
import { expect, test } from "vitest";

test.each([
  ["münchen", "mnchen-3ya"],
  ["例え", "r8jz45g"],
  ["😀", "e28h"],
])("%s is %s", (text, encoded) => {
  expect([text].map(Punycode.encode)).toEqual([encoded]);
  expect(buildString((io) => URI.Punycode.encode(text, io))).toBe(encoded);
  expect(Punycode.decode(encoded)).toBe(text);
});

test("ASCII text gains no hyphen", () => {
  expect(Punycode.encode("plain")).toBe("plain");
});

test("toAscii encodes label by label, and maps no case", () => {
  expect(Punycode.toAscii("www.München.example.")).toBe("www.xn--Mnchen-3ya.example.");
});

test("text that is not Punycode is refused", () => {
  expect(() => Punycode.decode("a-_")).toThrow(new ArgumentError("Invalid input"));
  expect(() => Punycode.decode("9")).toThrow(new ArgumentError("Invalid input"));
  expect(() => Punycode.decode("99999999999")).toThrow(OverflowError);
});

test.each([
  ["encode", "é"],
  ["toAscii", "é"],
  ["decode", "a"],
])("%s has a limit", (name, char) => {
  expect(Punycode[name](char.repeat(8192))).not.toBe("");
  expect(() => Punycode[name](char.repeat(8193))).toThrow(LimitError);
});
