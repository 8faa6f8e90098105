import { ArgumentError, inspect } from "@crystal-ts/core";
import { isThenable } from "./thenable.js";

/** What a block of `loop` returns to end it: the result of its `stop`. */
export interface Break<T> {
  /** The value of the loop. */
  readonly breakValue: T;
}

/** Stands for `break`: `return stop()`, or `return stop(value)`. */
export type Stop = <T = null>(value?: T) => Break<T>;

/** The value of a `loop` whose block returns `Result`: a promise if the block is async. */
export type LoopValue<Result> = [Result] extends [never]
  ? never
  : Result extends PromiseLike<infer Later>
    ? Promise<LoopValue<Later>>
    : Result extends Break<infer T>
      ? T
      : never;

/**
 * Calls the block until it raises or calls `stop`. An async block is awaited each time.
 *
 * @crystal loop
 * @example
 * let power = 1;
 * loop((stop) => (power > 100 ? stop(power) : (power *= 2))); // => 128
 */
export function loop<Result>(block: (stop: Stop) => Result): LoopValue<Result> {
  let ending: Break<unknown> | undefined;
  const stop: Stop = <T>(value?: T) => {
    const result = { breakValue: (value ?? null) as T };
    ending = result;
    return result;
  };
  const waiting = repeat(
    () => ending === undefined,
    () => block(stop),
  );
  return (waiting?.then(() => ending?.breakValue) ?? ending?.breakValue) as LoopValue<Result>;
}

/**
 * The numbers from 0 up to `count`, which is left out.
 *
 * @crystal Int#times
 * @example
 * [...times(3)]; // => [0, 1, 2]
 */
export function times(count: number): IterableIterator<number>;
/**
 * Calls an async block with each of those numbers, and awaits it each time.
 * @crystal Int#times
 */
export function times(count: number, block: (index: number) => PromiseLike<unknown>): Promise<void>;
/**
 * Calls the block with each of those numbers.
 * @crystal Int#times
 */
export function times(count: number, block: (index: number) => unknown): void;
export function times(count: number, block?: (index: number) => unknown): unknown {
  if (!Number.isInteger(count)) throw new ArgumentError(`Invalid count: ${inspect(count)}`);
  if (block === undefined) return upTo(count);
  // With no call to tell by, the caller may be expecting a promise.
  if (count <= 0) return Promise.resolve();
  let index = 0;
  return repeat(
    () => index < count,
    () => block(index++),
  );
}

function* upTo(count: number): IterableIterator<number> {
  for (let index = 0; index < count; index++) yield index;
}

/** Stays synchronous until a step gives a promise. */
function repeat(goesOn: () => boolean, step: () => unknown): Promise<void> | undefined {
  while (goesOn()) {
    const result = step();
    if (isThenable(result)) return repeatAfter(result, goesOn, step);
  }
  return undefined;
}

async function repeatAfter(
  first: PromiseLike<unknown>,
  goesOn: () => boolean,
  step: () => unknown,
): Promise<void> {
  await first;
  while (goesOn()) await step();
}
