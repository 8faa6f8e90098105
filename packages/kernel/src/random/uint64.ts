import { ArgumentError, inspect, OverflowError } from "@crystal-ts/core";

export const TWO_32 = 0x1_0000_0000;
export const TWO_64 = 0x1_0000_0000_0000_0000n;

export function integer(value: number | bigint): bigint {
  if (typeof value === "bigint") return value;
  if (Number.isFinite(value)) return BigInt(Math.trunc(value));
  throw new ArgumentError(`Expected an integer, not ${inspect(value)}`);
}

export function unsigned(value: number | bigint): bigint {
  const whole = integer(value);
  if (whole < 0n || whole >= TWO_64) throw new OverflowError();
  return whole;
}

/** The low 64 bits of `value`, as two signed 32-bit numbers. */
export function halves(value: bigint): [high: number, low: number] {
  return [Number(BigInt.asIntN(32, value >> 32n)), Number(BigInt.asIntN(32, value))];
}

export function joined(high: number, low: number): bigint {
  return (BigInt(high >>> 0) << 32n) | BigInt(low >>> 0);
}
