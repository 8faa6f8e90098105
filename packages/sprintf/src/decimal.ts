// Exact decimal rounding. `toFixed` and its kin round ties up and stop at 100 digits.
import { binaryParts, divideToNearestEven } from "./binary.js";
import { zeros } from "./field.js";
import { shortDigits } from "./short-digits.js";

// All the powers of ten that a double holds exactly.
const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
  1e18, 1e19, 1e20, 1e21, 1e22,
];

/** The digits of `magnitude * 10 ** power`, rounded to a whole number with ties to even. */
export function scaledDigits(magnitude: number, power: number): string {
  const rounded = quickScale(magnitude, power);
  return rounded < 0 ? exactScaledDigits(magnitude, power) : `${rounded}`;
}

/** `magnitude * 10 ** power` rounded to a whole number, or -1 where doubles cannot be sure of it. */
function quickScale(magnitude: number, power: number): number {
  const factor = POWERS_OF_TEN[Math.abs(power)];
  if (factor === undefined) return -1;
  // This rounds once. Below 2 ** 52 every half is a double, so it may land on one but never
  // crosses one: anywhere else, the nearest whole number is that of the exact result.
  const scaled = power < 0 ? magnitude / factor : magnitude * factor;
  const whole = Math.floor(scaled);
  const fraction = scaled - whole;
  if (scaled >= 2 ** 52 || fraction === 0.5) return -1;
  return fraction > 0.5 ? whole + 1 : whole;
}

const shortFraction = /* @__PURE__ */ shortDigits(10, ".");

/** `magnitude` with one to three decimals, and `null` where that takes more care. */
export function quickFixed(magnitude: number, decimals: number): string | null {
  const rounded = decimals >= 1 && decimals <= 3 ? quickScale(magnitude, decimals) : -1;
  if (rounded < 0) return null;
  const factor = POWERS_OF_TEN[decimals] as number;
  const whole = Math.floor(rounded / factor);
  return `${whole}${shortFraction(rounded - whole * factor, decimals)}`;
}

function exactScaledDigits(magnitude: number, power: number): string {
  const { significand, exponent } = binaryParts(magnitude);
  // A double has no more decimals than binary places, so only zeros follow those.
  const needed = Math.min(power, Math.max(-exponent, 0));
  const part = (twos: number, tens: number): bigint =>
    (10n ** BigInt(Math.max(tens, 0))) << BigInt(Math.max(twos, 0));
  const rounded = divideToNearestEven(
    significand * part(exponent, needed),
    part(-exponent, -needed),
  );
  return rounded + zeros(power - needed);
}

/** `magnitude` rounded to `count` digits, and the power of ten that the first one stands for. */
export function significantDigits(
  magnitude: number,
  count: number,
): { digits: string; exponent: number } {
  if (magnitude === 0) return { digits: zeros(count), exponent: 0 };
  // The logarithm is inexact, so start from a guess that cannot be too high.
  for (let exponent = Math.floor(Math.log10(magnitude) - 1e-9); ; exponent++) {
    const digits = scaledDigits(magnitude, count - 1 - exponent);
    if (digits.length <= count) return { digits, exponent };
  }
}
