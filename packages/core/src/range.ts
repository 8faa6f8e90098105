import { type Comparable, compare } from "./compare.js";
import { ArgumentError } from "./errors.js";
import { type IO, writeOrReturn } from "./io/io.js";
import { Struct } from "./object.js";
import { inspect } from "./print/inspect.js";
import { hasMethod } from "./protocols.js";

/** Whether a range leaves out its end. */
export interface RangeOptions {
  /** `true` for `a...b`, and `false`, the default, for `a..b`. */
  readonly exclusive?: boolean | undefined;
}

/**
 * An interval, open on a side that is `null`. Make one with `range`.
 * @crystal Range
 */
export class Range<T extends Comparable = number> extends Struct implements Iterable<T> {
  static readonly crystalName: string = "Range";
  /** @crystal Range#begin */
  readonly begin: T | null;
  /** @crystal Range#end */
  readonly end: T | null;
  /** @crystal Range#exclusive? */
  readonly exclusive: boolean;

  /** @crystal Range.new */
  constructor(begin: T | null | undefined, end: T | null | undefined, options: RangeOptions = {}) {
    super();
    this.begin = begin ?? null;
    this.end = end ?? null;
    this.exclusive = options.exclusive ?? false;
  }

  /**
   * Whether the end is left out.
   * @crystal Range#excludes_end?
   */
  excludesEnd(): boolean {
    return this.exclusive;
  }

  /**
   * Whether `value` lies in the range.
   * @crystal Range#includes?
   */
  includes(value: T): boolean {
    if (Number.isNaN(value)) return false;
    if (this.begin !== null && compare(value, this.begin) < 0) return false;
    return this.end === null || compare(value, this.end) < (this.exclusive ? 0 : 1);
  }

  /**
   * The same as `includes`, as `case` uses it.
   * @crystal Range#===
   */
  caseEquals(value: T): boolean {
    return this.includes(value);
  }

  /**
   * The number of values.
   * @crystal Range#size
   */
  get size(): number {
    const { begin, end } = this;
    if (begin === null || end === null) {
      throw new ArgumentError("Can't calculate size of an open range");
    }
    if (!Number.isInteger(begin) || !Number.isInteger(end)) return this.toA().length;
    return Math.max(0, Number(end) - Number(begin) + (this.exclusive ? 0 : 1));
  }

  /**
   * Calls the block with each value. Integers step by one, and objects by their `succ()`.
   * @crystal Range#each
   */
  each(block: (value: T) => unknown): void;
  each(): IterableIterator<T>;
  each(block?: (value: T) => unknown): IterableIterator<T> | undefined {
    if (block === undefined) return this[Symbol.iterator]();
    for (const value of this) block(value);
    return undefined;
  }

  /**
   * All the values.
   * @crystal Range#to_a
   */
  toA(): T[] {
    if (this.end === null) throw new ArgumentError("Can't convert an endless range to an array");
    return [...this];
  }

  /** @crystal Range#each */
  *[Symbol.iterator](): IterableIterator<T> {
    if (this.begin === null) throw new ArgumentError("Can't each beginless range");
    for (let value = this.begin; ; value = successor(value)) {
      const order = this.end === null ? -1 : compare(value, this.end);
      if (order < 0 || (order === 0 && !this.exclusive)) yield value;
      // Stopping here spares the last value a successor, which the last `Char` lacks.
      if (order >= 0) return;
    }
  }

  /** @crystal Range#inspect */
  override inspect(): string;
  override inspect(io: IO): void;
  override inspect(io?: IO): string | undefined {
    const sides = [this.begin, this.end].map((side) => (side === null ? "" : inspect(side)));
    return writeOrReturn(sides.join(this.exclusive ? "..." : ".."), io);
  }
}

function successor<T>(value: T): T {
  if (typeof value === "bigint") return (value + 1n) as T;
  if (Number.isSafeInteger(value)) return ((value as number) + 1) as T;
  if (hasMethod(value, "succ")) return value.succ() as T;
  throw new ArgumentError(`Can't iterate from ${inspect(value)}, which has no successor`);
}

/**
 * The range `begin..end`, or `begin...end` with `exclusive`.
 *
 * @crystal Range.new
 * @example
 * range(1, 4, { exclusive: true }).toA(); // => [1, 2, 3]
 * range(2, null); // => 2..
 */
export function range(
  begin: number | null | undefined,
  end: number | null | undefined,
  options?: RangeOptions,
): Range;
export function range(
  begin: bigint | null | undefined,
  end: bigint | null | undefined,
  options?: RangeOptions,
): Range<bigint>;
export function range(
  begin: string | null | undefined,
  end: string | null | undefined,
  options?: RangeOptions,
): Range<string>;
export function range<T extends Comparable>(
  begin: T | null | undefined,
  end: T | null | undefined,
  options?: RangeOptions,
): Range<T>;
export function range<T extends Comparable>(
  begin: T | null | undefined,
  end: T | null | undefined,
  options?: RangeOptions,
): Range<T> {
  return new Range(begin, end, options);
}
