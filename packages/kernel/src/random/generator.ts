import { Buffer } from "node:buffer";
import { ArgumentError, type Float, type Range, Reference } from "@crystal-ts/core";
import { closedFraction, uniform } from "./uniform.js";

const DEFAULT_BYTES = 16;

/** What `rand` takes to give a `number`: an upper bound, which is left out, or a range. */
export type RandomBound = number | Float | Range<number> | Range<Float>;

/**
 * Gives Crystal's random methods to a class that defines `nextU`.
 * @crystal Random
 */
export abstract class RandomGenerator extends Reference {
  /**
   * The next 32 bits, as an unsigned integer.
   * @crystal Random#next_u
   */
  abstract nextU(): number;

  /**
   * A number from 0 up to a bound or in a range, and from 0 to 1 without either. It is an integer
   * if the bounds are, so write `float(10)` for Crystal's `10.0`.
   *
   * @crystal Random#rand
   * @example
   * new Random(1).rand(range(5, 5)); // => 5
   * new Random(1).rand(0); // raises ArgumentError: Invalid bound for rand: 0
   */
  rand(bound?: RandomBound | null): number;
  /**
   * The same for integers of any size.
   * @crystal Random#rand
   */
  rand(bound: bigint | Range<bigint>): bigint;
  rand(bound?: unknown): number | bigint {
    return uniform(this, bound);
  }

  /**
   * True or false.
   * @crystal Random#next_bool
   */
  nextBool(): boolean {
    return (this.nextU() & 1) === 1;
  }

  /**
   * Any signed 32-bit integer.
   * @crystal Random#next_int
   */
  nextInt(): number {
    return this.nextU() | 0;
  }

  /**
   * A number from 0 to 1.
   * @crystal Random#next_float
   */
  nextFloat(): number {
    return closedFraction(this);
  }

  /**
   * That many random bytes, 16 by default. Given an array, it fills and returns that.
   * @crystal Random#random_bytes
   */
  randomBytes(target: number | Uint8Array = DEFAULT_BYTES): Uint8Array {
    const bytes = typeof target === "number" ? allocate(target) : target;
    for (let at = 0, word = 0; at < bytes.length; at++, word >>>= 8) {
      if (at % 4 === 0) word = this.nextU();
      bytes[at] = word;
    }
    return bytes;
  }

  /**
   * `n` random bytes in hexadecimal.
   * @crystal Random#hex
   */
  hex(n: number = DEFAULT_BYTES): string {
    return Buffer.from(this.randomBytes(n)).toString("hex");
  }

  /**
   * `n` random bytes in Base64.
   * @crystal Random#base64
   */
  base64(n: number = DEFAULT_BYTES): string {
    return Buffer.from(this.randomBytes(n)).toString("base64");
  }

  /**
   * `n` random bytes in the Base64 that is safe in a URL, by default without padding.
   * @crystal Random#urlsafe_base64
   */
  urlsafeBase64(
    n: number = DEFAULT_BYTES,
    options: { readonly padding?: boolean | null | undefined } = {},
  ): string {
    const text = Buffer.from(this.randomBytes(n)).toString("base64url");
    return options.padding ? text.padEnd(Math.ceil(text.length / 4) * 4, "=") : text;
  }
}

function allocate(size: number): Uint8Array {
  if (size < 0) throw new ArgumentError(`Negative size: ${size}`);
  if (!Number.isInteger(size) || size >= 2 ** 31) throw new ArgumentError(`Invalid size: ${size}`);
  return new Uint8Array(size);
}
