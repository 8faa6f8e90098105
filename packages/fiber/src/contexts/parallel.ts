import { ArgumentError, type IO, inspect, Range, Reference } from "@crystal-ts/core";
import { writeOrReturn } from "@crystal-ts/core/internal";
import { Fiber } from "../fiber.js";
import { STATE } from "../runtime/state.js";
import type { Counter } from "../sync/counter.js";
import { launchOf } from "../threads/launch.js";
import type { ExecutionContext } from "./execution-context.js";
import { type Job, type Order, readOrder, type SpawnOptions } from "./order.js";
import { checkName, describe, refuseSameThread } from "./placement.js";
import { knownContexts, LocalSite, PoolSite, type Site } from "./sites.js";

/**
 * Runs fibers on up to `capacity` worker threads, which start as they are needed.
 *
 * @crystal Fiber::ExecutionContext::Parallel
 * @example
 * const pool = new Parallel("squares", 2);
 * const results = new Channel<number>();
 * for (const n of [3, 4]) pool.spawn((n, results) => results.send(n * n), n, results);
 * (await results.receive()) + (await results.receive()); // => 25
 */
export class Parallel extends Reference implements ExecutionContext {
  static readonly crystalName: string = "Fiber::ExecutionContext::Parallel";
  /**
   * What the context is called.
   * @crystal Fiber::ExecutionContext::Parallel#name
   */
  readonly name: string;
  /** @internal */
  readonly isIsolated: boolean = false;
  /** @internal */
  [STATE]: Site;

  /**
   * A context of at most `maximum` threads.
   * @crystal Fiber::ExecutionContext::Parallel.new
   */
  constructor(name: string, maximum: number | { readonly maximum: number });
  /**
   * @deprecated Only the range's end counts. Give that instead.
   * @crystal Fiber::ExecutionContext::Parallel.new
   */
  constructor(name: string, size: Range | { readonly size: Range });
  constructor(name: string, size: Size) {
    super();
    this.name = checkName(name);
    this[STATE] = new PoolSite(this, ["parallel", name], checkCapacity(maximumOf(size)));
    knownContexts.add(this);
  }

  /**
   * The most threads that it uses.
   * @crystal Fiber::ExecutionContext::Parallel#capacity
   */
  get capacity(): number {
    return this[STATE].capacity();
  }

  /**
   * Changes the capacity. Fibers that have started finish on the thread they are on.
   * @crystal Fiber::ExecutionContext::Parallel#resize
   */
  resize(maximum: number): void {
    this[STATE].resize(checkCapacity(maximum));
  }

  /**
   * Starts a fiber in this context. On another thread, it gets copies of `args`.
   * @crystal Fiber::ExecutionContext#spawn
   */
  spawn<Args extends unknown[]>(job: Job<Args>, ...args: Args): Fiber;
  spawn<Args extends unknown[]>(options: SpawnOptions, job: Job<Args>, ...args: Args): Fiber;
  spawn(...all: unknown[]): Fiber {
    return this.place(readOrder(all));
  }

  /**
   * The class, address and name.
   * @crystal Fiber::ExecutionContext::Parallel#to_s
   */
  override toString(): string;
  override toString(io: IO): void;
  override toString(io?: IO): string | undefined {
    return writeOrReturn(describe(this), io);
  }

  /**
   * The same as `toString`.
   * @crystal Fiber::ExecutionContext::Parallel#inspect
   */
  override inspect(): string;
  override inspect(io: IO): void;
  override inspect(io?: IO): string | undefined {
    return writeOrReturn(describe(this), io);
  }

  /** @internal */
  isLocal(): boolean {
    return this[STATE] instanceof LocalSite && this[STATE].home === null;
  }

  /** @internal */
  place(order: Order): Fiber {
    refuseSameThread(this, order);
    return this.isLocal() ? Fiber.startHere(order, this) : Fiber.startElsewhere(order, this);
  }

  /** @internal */
  dispatch(order: Order): Counter {
    const launch = launchOf(order, this);
    this[STATE].start(launch);
    return launch.end[STATE];
  }
}

type Size = number | Range | { readonly maximum: number } | { readonly size: Range };

function maximumOf(size: Size): number {
  if (typeof size !== "object" || size === null) return size;
  if (!(size instanceof Range)) return "size" in size ? maximumOf(size.size) : size.maximum;
  const { begin, end } = size;
  if (end === null || (begin ?? end) > end) throw new ArgumentError("invalid range");
  return size.exclusive ? end - 1 : end;
}

function checkCapacity(maximum: number): number {
  if (maximum < 1) throw new ArgumentError("Parallelism can't be less than one.");
  if (Number.isSafeInteger(maximum)) return maximum;
  throw new ArgumentError(`Parallelism must be an integer, not ${inspect(maximum)}`);
}
