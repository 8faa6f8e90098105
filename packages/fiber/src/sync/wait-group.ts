import { ArgumentError, inspect, Reference, RuntimeError } from "@crystal-ts/core";
import { choose } from "../channel/choose.js";
import { type Job, readOrder, type SpawnOptions } from "../contexts/order.js";
import type { Fiber } from "../fiber.js";
import type { WaitOptions } from "../runtime/abort.js";
import { STATE } from "../runtime/state.js";
import { spawnOrder } from "../spawn.js";
import { Counter, checkCount } from "./counter.js";

/**
 * A count of unfinished work, which fibers can wait to reach zero.
 *
 * @crystal WaitGroup
 * @example
 * const group = new WaitGroup();
 * const finished: number[] = [];
 * for (const n of [1, 2, 3]) group.spawn(() => finished.push(n));
 * await group.wait();
 * finished; // => [1, 2, 3]
 */
export class WaitGroup extends Reference {
  static readonly crystalName: string = "WaitGroup";
  readonly #counter: Counter;

  /**
   * A group whose count starts at `count`.
   * @crystal WaitGroup.new
   */
  constructor(count: number = 0) {
    super();
    this.#counter = new Counter(this, checkInteger(count));
  }

  /** @internal */
  get [STATE](): Counter {
    return this.#counter;
  }

  /**
   * Gives the block a new group, and then waits for that group.
   * @crystal WaitGroup.wait
   */
  static wait(block: (group: WaitGroup) => unknown): Promise<void>;
  static wait(options: WaitOptions, block: (group: WaitGroup) => unknown): Promise<void>;
  static async wait(
    first: WaitOptions | ((group: WaitGroup) => unknown),
    second?: (group: WaitGroup) => unknown,
  ): Promise<void> {
    const [options, block] = typeof first === "function" ? [undefined, first] : [first, second];
    const group = new WaitGroup();
    const result = block?.(group);
    if (result !== undefined) await result;
    await group.wait(options);
  }

  /**
   * Spawns a fiber that counts as unfinished until it returns or raises.
   * @crystal WaitGroup#spawn
   */
  spawn<Args extends unknown[]>(job: Job<Args>, ...args: Args): Fiber;
  spawn<Args extends unknown[]>(options: SpawnOptions, job: Job<Args>, ...args: Args): Fiber;
  spawn(...all: unknown[]): Fiber {
    const order = readOrder(all, this);
    this.add();
    try {
      return spawnOrder(order);
    } catch (error) {
      this.done();
      throw error;
    }
  }

  /**
   * Changes the count. Raises if that makes it negative.
   * @crystal WaitGroup#add
   */
  add(count: number = 1): void {
    this.#counter.add(checkInteger(count));
  }

  /**
   * Lowers the count by one.
   * @crystal WaitGroup#done
   */
  done(): void {
    this.#counter.add(-1);
  }

  /**
   * Waits until the count is zero.
   * @crystal WaitGroup#wait
   */
  async wait(options?: WaitOptions): Promise<void> {
    const counter = this.#counter;
    const choice = choose([{ kind: "receive", target: counter }], options?.signal);
    const [, outcome] = choice instanceof Promise ? await choice : choice;
    // The count may have moved between the waking and this fiber's turn.
    const count = counter.home === null ? counter.snapshot() : outcome;
    if (typeof count === "number") checkCount(count);
    if (count !== 0) throw new RuntimeError("Positive WaitGroup counter (early wake up?)");
  }
}

function checkInteger(count: number): number {
  if (Number.isSafeInteger(count)) return count;
  throw new ArgumentError(`WaitGroup count must be an integer, not ${inspect(count)}`);
}
