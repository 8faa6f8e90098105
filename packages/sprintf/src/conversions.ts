import { fixed, floatConversion, general, scientific } from "./convert/float.js";
import { hexadecimal } from "./convert/hex-float.js";
import { integerConversion } from "./convert/integer.js";
import { formatChar, formatString } from "./convert/text.js";
import type { Conversion } from "./field.js";

let conversions: Readonly<Record<string, Conversion>> | undefined;

/** The conversion that a directive's last character names. */
export function conversionFor(type: string): Conversion | undefined {
  conversions ??= {
    s: formatString,
    c: formatChar,
    d: integerConversion(10, ""),
    i: integerConversion(10, ""),
    b: integerConversion(2, "0b"),
    o: integerConversion(8, "0o"),
    x: integerConversion(16, "0x"),
    X: inCapitals(integerConversion(16, "0x")),
    f: floatConversion(fixed),
    e: floatConversion(scientific),
    E: inCapitals(floatConversion(scientific)),
    g: floatConversion(general),
    G: inCapitals(floatConversion(general)),
    a: floatConversion(hexadecimal),
    A: inCapitals(floatConversion(hexadecimal)),
  };
  return conversions[type];
}

function inCapitals(convert: Conversion): Conversion {
  return (value, field) => convert(value, field).toUpperCase();
}
