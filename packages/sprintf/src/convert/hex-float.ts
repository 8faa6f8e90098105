import { binaryParts, divideToNearestEven } from "../binary.js";
import { type Field, zeros } from "../field.js";
import { padNumber, withPoint } from "./float.js";

const FRACTION_DIGITS = 13;

/** `%a` */
export function hexadecimal(sign: string, magnitude: number, field: Field): string {
  const { significand, exponent: lastBit } = binaryParts(magnitude);
  const kept = Math.min(field.precision ?? FRACTION_DIGITS, FRACTION_DIGITS);
  const rounded = divideToNearestEven(significand, 16n ** BigInt(FRACTION_DIGITS - kept));
  const exact = rounded.toString(16).padStart(kept + 1, "0");
  const digits =
    field.precision === null ? exact.replace(/\B0+$/, "") : exact + zeros(field.precision - kept);
  const exponent = magnitude === 0 ? 0 : lastBit + 4 * FRACTION_DIGITS;
  const lead = `${sign}0x`;
  const text = `${withPoint(digits, digits.length - 1, field)}p${exponent < 0 ? "-" : "+"}`;
  // Crystal measures the text as if the exponent were two less, so padding can be off by one.
  const size = lead.length + text.length + String(Math.abs(exponent - 2)).length;
  return padNumber(lead, text + Math.abs(exponent), field, size);
}
