import { toFloat } from "../coerce.js";
import { quickFixed, scaledDigits, significantDigits } from "../decimal.js";
import {
  type Conversion,
  type Field,
  join,
  padsWithZeros,
  padWithSpaces,
  zeros,
} from "../field.js";
import { checkField } from "../limits.js";

const DEFAULT_PRECISION = 6;
// Crystal's own cap on the digits of `%g`.
const MAX_GENERAL_PRECISION = 1_000_000;

/** Lays out a finite number that is not negative, after `sign`. */
export type Notation = (sign: string, magnitude: number, field: Field) => string;

export function floatConversion(notation: Notation): Conversion {
  return (value, field) => {
    const number = toFloat(value);
    const sign = number < 0 || Object.is(number, -0) ? "-" : field.positiveSign;
    checkField("Precision", field.precision ?? 0);
    if (Number.isFinite(number)) return notation(sign, Math.abs(number), field);
    const text = sign + (Number.isNaN(number) ? "nan" : "inf");
    return padWithSpaces(text, text.length, field);
  };
}

/** `%f` */
export function fixed(sign: string, magnitude: number, field: Field): string {
  const decimals = field.precision ?? DEFAULT_PRECISION;
  const text =
    quickFixed(magnitude, decimals) ??
    withPoint(scaledDigits(magnitude, decimals), decimals, field);
  return padNumber(sign, text, field);
}

/** `%e` */
export function scientific(sign: string, magnitude: number, field: Field): string {
  const decimals = field.precision ?? DEFAULT_PRECISION;
  const { digits, exponent } = significantDigits(magnitude, decimals + 1);
  return padNumber(sign, withPoint(digits, decimals, field) + exponentText(exponent), field);
}

/** `%g` */
export function general(sign: string, magnitude: number, field: Field): string {
  // Unlike C, Crystal gives zero no decimals, even with the `#` flag.
  const wanted = magnitude === 0 ? 1 : (field.precision ?? DEFAULT_PRECISION);
  const count = Math.min(Math.max(wanted, 1), MAX_GENERAL_PRECISION);
  const { digits, exponent } = significantDigits(magnitude, count);
  const isFixed = exponent >= -4 && exponent < count;
  const decimals = count - 1 - (isFixed ? exponent : 0);
  let dropped = 0;
  if (!field.alternative)
    while (dropped < decimals && digits[count - 1 - dropped] === "0") dropped++;
  const text = withPoint(digits.slice(0, count - dropped), decimals - dropped, field);
  return padNumber(sign, isFixed ? text : text + exponentText(exponent), field);
}

/** `digits` with a point before the last `decimals` of them. */
export function withPoint(digits: string, decimals: number, field: Field): string {
  if (decimals === 0) return field.alternative ? `${digits}.` : digits;
  const whole = digits.length - decimals;
  return whole > 0
    ? `${digits.slice(0, whole)}.${digits.slice(whole)}`
    : `0.${zeros(-whole)}${digits}`;
}

/** Fills the field: zeros go between `lead` and `text`, which count as `size` characters. */
export function padNumber(
  lead: string,
  text: string,
  field: Field,
  size: number = lead.length + text.length,
): string {
  return padsWithZeros(field)
    ? join(join(lead, zeros(field.width - size)), text)
    : padWithSpaces(join(lead, text), size, field);
}

function exponentText(exponent: number): string {
  const magnitude = Math.abs(exponent);
  return `${exponent < 0 ? "e-" : "e+"}${magnitude < 10 ? "0" : ""}${magnitude}`;
}
