import { Char, chr } from "@crystal-ts/char";
import { inspect } from "@crystal-ts/core";
import { expect, test } from "vitest";

test("core escapes just the characters that are not printable, and the quoting ones", () => {
  const [inString, inChar] = [[], []];
  for (let ord = 0; ord <= Char.MAX_CODEPOINT; ord = ord === 0xd7ff ? 0xe000 : ord + 1) {
    const char = chr(ord);
    const text = char.toString();
    if ((inspect(text) === `"${text}"`) !== char.isPrintable()) inString.push(text);
    if ((char.inspect() === `'${text}'`) !== char.isPrintable()) inChar.push(text);
  }
  expect(inString).toEqual(['"', "\\"]);
  expect(inChar).toEqual(["'", "\\"]);
});
