import { toInteger } from "../coerce.js";
import {
  type Conversion,
  type Field,
  join,
  padsWithZeros,
  padWithSpaces,
  zeros,
} from "../field.js";
import { checkField } from "../limits.js";
import { shortDigits } from "../short-digits.js";

/** `%d`, `%b`, `%o` and `%x`. `prefix` is what the `#` flag adds. */
export function integerConversion(radix: number, prefix: string): Conversion {
  const short = shortDigits(radix, "");
  return (value, field) => {
    const integer = toInteger(value);
    const magnitude = integer < 0 ? -integer : integer;
    const sign = integer < 0 ? "-" : field.positiveSign;
    const least = leastDigits(field, sign);
    const digits =
      (typeof magnitude === "number" ? short(magnitude, least) : null) ??
      longDigits(magnitude, radix, least);
    const text = join(field.alternative && magnitude > 0 ? sign + prefix : sign, digits);
    return padWithSpaces(text, text.length, field);
  };
}

function longDigits(magnitude: number | bigint, radix: number, least: number): string {
  // Zero has no digits of its own, so that a precision of 0 prints nothing for it.
  const digits = !magnitude ? "" : radix === 10 ? `${magnitude}` : magnitude.toString(radix);
  return join(zeros(least - digits.length), digits);
}

function leastDigits(field: Field, sign: string): number {
  if (field.precision === null) {
    // Unlike C, Crystal leaves no room for the prefix when it pads with zeros.
    return padsWithZeros(field) ? Math.max(field.width - sign.length, 1) : 1;
  }
  checkField("Precision", field.precision);
  return field.precision;
}
