import { decodeUtf8 } from "@crystal-ts/core";
import { Params, Punycode, URI } from "@crystal-ts/uri";
import fc from "fast-check";
import { expect, test } from "vitest";

const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 300 });
const madeOf = (...pieces) => fc.string({ unit: fc.constantFrom(...pieces) });

const unicode = fc.string({ unit: "binary" });
const anyText = fc.oneof(unicode, fc.string(), fc.uint8Array().map(decodeUtf8));

test("decoding undoes encoding, invalid bytes included", () => {
  check(anyText, (text) => {
    expect(URI.decode(URI.encodePath(text))).toBe(text);
    expect(URI.decodeWwwForm(URI.encodeWwwForm(text))).toBe(text);
  });
});

test("long text is treated like short text", () => {
  const padding = "x".repeat(5000);
  check(madeOf("%", "4", "1", "+", " ", "é", "😀", "%C3", "%A9", "%FF"), (text) => {
    expect(URI.decodeWwwForm(padding + text)).toBe(padding + URI.decodeWwwForm(text));
    expect(URI.encodeWwwForm(padding + text)).toBe(padding + URI.encodeWwwForm(text));
  });
});

test("any user, password and parameter come back from the text of a URI", () => {
  check(anyText, anyText, anyText, anyText, (user, password, name, value) => {
    const query = new Params(new Map([[name, [value]]]));
    const parsed = URI.parse(new URI("http", "h", { user, password, query }).toString());
    expect(parsed).toMatchObject({ user, password, host: "h" });
    expect(parsed.queryParams.get(name)).toBe(value);
  });
});

test("dot segments resolve as they do in URL", () => {
  const paths = fc.array(fc.constantFrom("a", "b", ".", "..")).map((parts) => parts.join("/"));
  check(paths, paths, (base, reference) => {
    fc.pre(reference !== "");
    const { href } = new URL(`http://h/${base}`);
    expect(URI.parse(`http://h/${base}`).normalize().toString()).toBe(href);
    expect(URI.parse(href).resolve(reference).toString()).toBe(new URL(reference, href).href);
  });
});

test("Punycode decodes what it encodes", () => {
  check(unicode, (text) => {
    expect(Punycode.decode(Punycode.encode(`${text}é`))).toBe(`${text}é`);
  });
});
