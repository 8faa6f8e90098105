import { chr } from "@crystal-ts/char";
import { float } from "@crystal-ts/core";
import { sprintf } from "@crystal-ts/sprintf";
import fc from "fast-check";
import { soup, type Target } from "../target.js";

const MODIFIERS = [..."-+ #0.*$", "1", "2", "17", "400", "1$", "*2$", "999999999", "99999999999"];
const NAMES = ["{a}", "<a>", "<b>", "{__proto__}", "{", "<", ">", "}"];
const TYPES = [..."scdiboxXfeEgGaA%"];

const directive = fc
  .tuple(soup([...MODIFIERS, ...MODIFIERS, ...NAMES], 3), fc.constantFrom(...TYPES))
  .map(([modifiers, type]) => `%${modifiers}${type}`);

const format = fc.oneof(
  fc.array(directive, { minLength: 1, maxLength: 3 }).map((parts) => parts.join("|")),
  soup(["%", "%", "%", ...MODIFIERS, ...NAMES, ...TYPES]),
);

const argument = fc.oneof(
  fc.integer({ min: -40, max: 400 }),
  fc.maxSafeInteger(),
  fc.double(),
  fc.double().map(float),
  fc.bigInt(),
  soup(["1", "-", ".", "e", " ", "inf", "é"], 4),
  fc.constantFrom(chr(0x37), chr(0x1f600), Symbol("name")),
  fc.anything({ maxDepth: 2, withMap: true, withSet: true, withNullPrototype: true }),
);

const args = fc.oneof(
  { arbitrary: fc.array(argument, { minLength: 1, maxLength: 6 }), weight: 3 },
  { arbitrary: fc.tuple(fc.record({ a: argument, b: argument })), weight: 1 },
);

type Call = readonly [format: string, args: readonly unknown[]];

function repeated(piece: string, value: unknown): (size: number) => Call {
  return (size) => [piece.repeat(size / piece.length), [value]];
}

export const target: Target<Call> = {
  inputs: fc.tuple(format, args),
  run: (call) => sprintf(...call),
  raises: ["ArgumentError", "KeyError", "OverflowError", "LimitError"],
  large: {
    "plain text": repeated("ten chars ", null),
    "escaped percent signs": repeated("%%", null),
    "numbered directives": repeated("%1$8.2f | ", 1.5),
    "named directives": repeated("key=%{a}, ", { a: "x" }),
    "invalid bytes": repeated("caf\udce9 ", null),
    flags: (size) => [`%${"-+".repeat(size / 2)}d`, [1]],
    precision: (size) => ["%.*f", [size, 0.1]],
    "digits in a string": (size) => ["%f", [`${"1".repeat(size)}x`]],
  },
};
