import type { Range } from "@crystal-ts/core";
import { type RandomBound, RandomGenerator } from "./generator.js";
import { SecureRandom } from "./secure.js";
import { halves, integer, joined, TWO_32, TWO_64, unsigned } from "./uint64.js";
import { uniform } from "./uniform.js";

// PCG's 64-bit multiplier, and its halves.
const MULTIPLIER = 0x5851f42d_4c957f2dn;
const MULTIPLIER_HIGH = 0x5851f42d;
const MULTIPLIER_LOW = 0x4c957f2d;

let shared: Random | undefined;

function sharedRandom(): Random {
  shared ??= new Random();
  return shared;
}

/**
 * The PCG32 generator, which gives Crystal's numbers for a seed. It is not for secrets: use
 * `Random.Secure` for those. The type that takes either is `RandomGenerator`.
 *
 * @crystal Random, Random::PCG32
 * @example
 * const random = new Random(544558781);
 * [random.rand(6), random.rand(2147483647)]; // => [1, 29156737]
 */
export class Random extends RandomGenerator {
  static readonly crystalName: string = "Random::PCG32";

  /**
   * The system's cryptographic generator.
   *
   * @crystal Random::Secure
   * @example
   * Random.Secure.hex(8).length; // => 16
   */
  static readonly Secure: RandomGenerator = new SecureRandom();

  /**
   * This class, by its full name.
   * @crystal Random::PCG32
   */
  static readonly PCG32: typeof Random = Random;

  // Two 64-bit numbers in signed halves, since bigint arithmetic is many times slower.
  #stateHigh = 0;
  #stateLow = 0;
  #incrementHigh = 0;
  #incrementLow = 0;

  /**
   * Starts from a seed, or from the system's randomness. Each `sequence` gives other numbers.
   * @crystal Random.new
   */
  constructor(seed?: number | bigint | null, sequence?: number | bigint | null) {
    super();
    this.newSeed(seed, sequence);
  }

  /**
   * The generator behind `rand`, one for each thread.
   * @deprecated Use `rand`, or a `Random` of your own.
   * @crystal Random::DEFAULT
   */
  static get DEFAULT(): Random {
    return sharedRandom();
  }

  /**
   * The same as the top-level `rand`.
   * @crystal Random.rand
   */
  static rand(bound?: RandomBound | null): number;
  /** @crystal Random.rand */
  static rand(bound: bigint | Range<bigint>): bigint;
  static rand(bound?: unknown): number | bigint {
    return uniform(sharedRandom(), bound);
  }

  /**
   * True or false, from the generator behind `rand`.
   * @crystal Random.next_bool
   */
  static nextBool(): boolean {
    return sharedRandom().nextBool();
  }

  /**
   * Any signed 32-bit integer, from the generator behind `rand`.
   * @crystal Random.next_int
   */
  static nextInt(): number {
    return sharedRandom().nextInt();
  }

  /**
   * Starts again, as the constructor does.
   * @crystal Random::PCG32#new_seed
   */
  newSeed(seed?: number | bigint | null, sequence?: number | bigint | null): void {
    const start = unsigned(seed ?? Random.Secure.rand(TWO_64));
    const stream = unsigned(sequence ?? (seed == null ? Random.Secure.rand(TWO_64) : 0));
    this.#increment = (stream << 1n) | 1n;
    this.#state = this.#increment + start;
    this.nextU();
  }

  /**
   * The next 32 bits, as an unsigned integer.
   * @crystal Random::PCG32#next_u
   */
  nextU(): number {
    const high = this.#stateHigh;
    const low = this.#stateLow;

    const productLow = Math.imul(low, MULTIPLIER_LOW) >>> 0;
    // The rounding error of this product is far too small to reach its upper half.
    const carried = Math.round(((low >>> 0) * MULTIPLIER_LOW - productLow) / TWO_32);
    const sumLow = productLow + (this.#incrementLow >>> 0);
    const crossed = Math.imul(high, MULTIPLIER_LOW) + Math.imul(low, MULTIPLIER_HIGH);
    this.#stateHigh = (crossed + carried + this.#incrementHigh + (sumLow < TWO_32 ? 0 : 1)) | 0;
    this.#stateLow = sumLow | 0;

    const mixedHigh = high ^ (high >>> 18);
    const mixedLow = low ^ ((low >>> 18) | (high << 14));
    const word = (mixedLow >>> 27) | (mixedHigh << 5);
    const rotation = high >>> 27;
    return ((word >>> rotation) | (word << -rotation)) >>> 0;
  }

  /**
   * Skips `delta` calls of `nextU`, in logarithmic time. A negative one goes back.
   * @crystal Random::PCG32#jump
   */
  jump(delta: number | bigint): void {
    let [multiplier, increment] = [MULTIPLIER, this.#increment];
    for (let steps = BigInt.asUintN(64, integer(delta)); steps > 0n; steps >>= 1n) {
      if (steps & 1n) this.#state = this.#state * multiplier + increment;
      increment = ((multiplier + 1n) * increment) % TWO_64;
      multiplier = (multiplier * multiplier) % TWO_64;
    }
  }

  /**
   * A second generator. From here on the two give unrelated numbers.
   * @crystal Random#split
   */
  split(): Random {
    const other = new Random(0);
    other.#state = this.#state;
    other.#increment = this.#increment;
    other.nextU();
    this.#increment = ((this.#increment + 1n) << 1n) | 1n;
    return other;
  }

  /** The state and the increment, as `inspect` shows them. */
  override instanceVariables(): object {
    return { state: this.#state, inc: this.#increment };
  }

  get #state(): bigint {
    return joined(this.#stateHigh, this.#stateLow);
  }

  set #state(value: bigint) {
    [this.#stateHigh, this.#stateLow] = halves(value);
  }

  get #increment(): bigint {
    return joined(this.#incrementHigh, this.#incrementLow);
  }

  set #increment(value: bigint) {
    [this.#incrementHigh, this.#incrementLow] = halves(value);
  }
}

/**
 * A number from 0 up to a bound or in a range, and from 0 to 1 without either. It is an integer if
 * the bounds are, so write `float(10)` for Crystal's `10.0`.
 *
 * @crystal rand
 * @example
 * range(1, 6).includes(rand(range(1, 6))); // => true
 */
export function rand(bound?: RandomBound | null): number;
/**
 * The same for integers of any size.
 * @crystal rand
 */
export function rand(bound: bigint | Range<bigint>): bigint;
export function rand(bound?: unknown): number | bigint {
  return uniform(sharedRandom(), bound);
}
