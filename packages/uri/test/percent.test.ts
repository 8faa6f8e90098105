import { buildString } from "@crystal-ts/core";
import { URI } from "@crystal-ts/uri";
import { expect, test } from "vitest";

const TEXT = "a/b c+(é)~";
const isSlash = (byte) => byte === 0x2f;

test("each encoder keeps its own characters", () => {
  expect(URI.encodePath(TEXT)).toBe("a/b%20c%2B%28%C3%A9%29~");
  expect(URI.encodePathSegment(TEXT)).toBe("a%2Fb%20c%2B%28%C3%A9%29~");
  expect(URI.encodeWwwForm(TEXT)).toBe("a%2Fb+c%2B%28%C3%A9%29~");
  expect(URI.encodeWwwForm(TEXT, { spaceToPlus: false })).toBe(URI.encodePathSegment(TEXT));
  expect(URI.encode(TEXT)).toBe("a/b%20c+(%C3%A9)~");
  expect(URI.encode(TEXT, { spaceToPlus: true })).toBe("a/b+c%2B(%C3%A9)~");
});

test("only forms read a plus as a space, unless told otherwise", () => {
  expect([URI.decode("a+%2B"), URI.decodeWwwForm("a+%2B")]).toEqual(["a++", "a +"]);
  expect(URI.decode("a+b", { plusToSpace: true })).toBe("a b");
  expect(URI.decodeWwwForm("a+b", { plusToSpace: false })).toBe("a+b");
});

test("malformed escapes and invalid bytes survive", () => {
  expect(URI.decode("%%41%4%zz%")).toBe("%A%4%zz%");
  expect(URI.decodeWwwForm("%C3%A9+100%")).toBe("é 100%");
  expect(URI.decode("%FF%ED%A0%80")).toBe("\udcff\udced\udca0\udc80");
  expect(URI.encodePath("\udcff\ud800")).toBe("%FF%ED%A0%80");
});

test.each(["encode", "encodeWwwForm", "escape", "decode", "decodeWwwForm", "unescape"])(
  "%s writes to an IO what it would return",
  (name) => {
    const text = `${TEXT}%41`;
    const options = { spaceToPlus: true, plusToSpace: true };
    expect(buildString((io) => URI[name](text, io))).toBe(URI[name](text));
    expect(buildString((io) => URI[name](text, io, options))).toBe(URI[name](text, options));
  },
);

test.each(["encodePath", "encodePathSegment"])("%s takes its IO first", (name) => {
  expect(buildString((io) => URI[name](io, TEXT))).toBe(URI[name](TEXT));
});

test.each(["encodePath", "encodePathSegment", "encodeWwwForm", "decode", "decodeWwwForm"])(
  "%s can be handed to map",
  (name) => {
    const texts = ["a b", "c+%41"];
    expect(texts.map(URI[name])).toEqual(texts.map((text) => URI[name](text)));
  },
);

test("a block chooses the ASCII bytes that stay as they are", () => {
  expect(buildString((io) => URI.encode("a/é", io, isSlash))).toBe("%61/%C3%A9");
  expect(buildString((io) => URI.encode("+ é", io, true, () => true))).toBe("%2B+%C3%A9");
  expect(buildString((io) => URI.decode("%2f%41", io, isSlash))).toBe("%2fA");
  expect(buildString((io) => URI.decode("%41%C3%A9", io, () => true))).toBe("%41é");
});

test("escape and unescape behave as in Crystal 0.29", () => {
  expect(URI.escape("'Go!' we said")).toBe("%27Go%21%27%20we%20said");
  expect(URI.escape("'Go!' we said", { spaceToPlus: true })).toBe("%27Go%21%27+we+said");
  expect(URI.escape("/a/b?(2).md", (byte) => URI.isUnreserved(byte) || isSlash(byte))).toBe(
    "/a/b%3F%282%29.md",
  );
  expect(URI.unescape("%27Go%21%27%20we+said")).toBe("'Go!' we+said");
  expect(URI.unescape("we+said", true)).toBe("we said");
  expect(URI.unescape("%2F%21", isSlash)).toBe("%2F!");
});

test("the reserved and unreserved bytes are RFC 3986's", () => {
  const bytes = Array.from({ length: 256 }, (_, byte) => byte);
  expect(String.fromCharCode(...bytes.filter(URI.isReserved))).toBe("!#$&'()*+,/:;=?@[]");
  expect(String.fromCharCode(...bytes.filter(URI.isUnreserved))).toMatch(
    /^-\.\d{10}[A-Z]{26}_[a-z]{26}~$/,
  );
});
