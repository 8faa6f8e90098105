import { ArgumentError, KeyError, OverflowError } from "@crystal-ts/core";
import { sprintf } from "@crystal-ts/sprintf";
import fc from "fast-check";
import { expect, test } from "vitest";

const RUNS = { seed: 1, numRuns: 2000 };
const finite = fc.double({ noNaN: true, noDefaultInfinity: true });

/** Rounds a longer, exact decimal by looking at its digits. */
function roundHalfEven(exact, decimals) {
  const [whole, fraction] = exact.split(".");
  const kept = BigInt(whole + fraction.slice(0, decimals));
  const rest = fraction.slice(decimals).replace(/0+$/, "");
  const isUp = rest > "5" || (rest === "5" && kept % 2n === 1n);
  const digits = String(isUp ? kept + 1n : kept).padStart(decimals + 1, "0");
  return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

test("%f rounds the exact value, ties to even", () => {
  // For these, the 100 decimals of `toFixed` are exact.
  const number = fc.oneof(
    fc.double({ min: 1e-6, max: 1e20, noNaN: true }),
    fc.tuple(fc.nat(1e6), fc.nat(10)).map(([count, power]) => count / 2 ** power),
    fc.tuple(fc.nat(1e6), fc.nat(5)).map(([count, power]) => (count + 0.5) / 10 ** power),
  );
  const holds = fc.property(number, fc.oneof(fc.nat(5), fc.nat(80)), (value, decimals) => {
    expect(sprintf("%.*f", decimals, value)).toBe(roundHalfEven(value.toFixed(100), decimals));
  });
  fc.assert(holds, RUNS);
});

test("enough digits read back as the same float", () => {
  const holds = fc.property(
    finite,
    fc.constantFrom("%.17g", "%.16e", "%.1100f"),
    (value, format) => {
      expect(Number(sprintf(format, value))).toBe(value);
    },
  );
  fc.assert(holds, RUNS);
});

test("integers match toString and padStart in every base", () => {
  const integer = fc.oneof(fc.nat(1100), fc.maxSafeNat(), fc.bigInt({ min: 0n }));
  const base = fc.constantFrom(["b", 2], ["o", 8], ["d", 10], ["x", 16]);
  const holds = fc.property(integer, base, fc.nat(10), (value, [type, radix], width) => {
    expect(sprintf(`%0*${type}`, width, value)).toBe(value.toString(radix).padStart(width, "0"));
  });
  fc.assert(holds, RUNS);
});

test("any format gives text or a documented exception", () => {
  const format = fc.string({ unit: fc.constantFrom(..."%%%%-+ #0129.*$<>{}asdxfegcé\udcff") });
  const holds = fc.property(format, fc.array(fc.oneof(fc.nat(9), fc.jsonValue())), (text, args) => {
    try {
      return typeof sprintf(text, args) === "string";
    } catch (error) {
      return [ArgumentError, KeyError, OverflowError].some((type) => error instanceof type);
    }
  });
  fc.assert(holds, RUNS);
});
