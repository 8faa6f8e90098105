// Turns 32-bit words into numbers in a range, using up exactly the words that Crystal does.
import { ArgumentError, type Comparable, Float, inspect, Range } from "@crystal-ts/core";
import { TWO_32 } from "./uint64.js";

const TWO_53 = 2 ** 53;
const SIGNED_WIDTHS = [32, 64, 128];

interface Words {
  nextU(): number;
}

export function uniform(words: Words, bound: unknown): number | bigint {
  if (bound == null) return closedFraction(words);
  if (bound instanceof Range) return within(words, bound);
  if (!isNumeric(bound) || !(Number(bound) > 0)) {
    throw new ArgumentError(`Invalid bound for rand: ${inspect(bound)}`);
  }
  if (typeof bound === "bigint") return bigBelow(words, bound);
  if (!Number.isSafeInteger(bound)) return openFraction(words) * Number(bound);
  return below(words, Number(bound));
}

/** From 0 to 1. Either can come up. */
export function closedFraction(words: Words): number {
  return bits53(words) / (TWO_53 - 1);
}

function openFraction(words: Words): number {
  return bits53(words) / TWO_53;
}

function bits53(words: Words): number {
  return (words.nextU() & 0x1fffff) * TWO_32 + words.nextU();
}

/** A draw past the last whole multiple of `max` is thrown away, as it would favour low numbers. */
function below(words: Words, max: number): number {
  if (max > TWO_32) return Number(bigBelow(words, BigInt(max)));
  for (;;) {
    const word = words.nextU();
    const result = word - Math.floor(word / max) * max;
    if (word - result + max <= TWO_32) return result;
  }
}

function bigBelow(words: Words, max: bigint): bigint {
  for (;;) {
    let [draw, outcomes] = [0n, 1n];
    do {
      draw = (draw << 32n) | BigInt(words.nextU());
      outcomes <<= 32n;
    } while (outcomes < max);
    const result = draw % max;
    if (draw - result + max <= outcomes) return result;
  }
}

function within(words: Words, range: Range<Comparable>): number | bigint {
  const { exclusive } = range;
  const [begin, end]: unknown[] = [range.begin, range.end];
  if (!isNumeric(begin) || !isNumeric(end) || !(exclusive ? begin < end : begin <= end)) {
    throw new ArgumentError(`Invalid range for rand: ${range}`);
  }
  if (typeof begin === "bigint" && typeof end === "bigint") {
    return bigWithin(words, begin, exclusive ? end - 1n : end, exclusive);
  }
  const [low, high] = [Number(begin), Number(end)];
  if (!Number.isSafeInteger(begin) || !Number.isSafeInteger(end)) {
    return low + (exclusive ? openFraction(words) : closedFraction(words)) * (high - low);
  }
  const count = high - low + (exclusive ? 0 : 1);
  if (count < TWO_32) return low + below(words, count);
  return Number(bigWithin(words, BigInt(low), BigInt(exclusive ? high - 1 : high), exclusive));
}

function bigWithin(words: Words, low: bigint, high: bigint, exclusive: boolean): bigint {
  const draw = bigBelow(words, high - low + 1n);
  // For the whole of a signed type, Crystal takes the bits as they come.
  const width = SIGNED_WIDTHS.find((bits) => high + 1n === 1n << BigInt(bits - 1));
  return width && low === ~high && !exclusive ? BigInt.asIntN(width, draw) : low + draw;
}

function isNumeric(value: unknown): value is number | bigint | Float {
  return typeof value === "number" || typeof value === "bigint" || value instanceof Float;
}
