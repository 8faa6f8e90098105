import { ArgumentError, type IO, inspect, Reference } from "@crystal-ts/core";
import { writeOrReturn } from "@crystal-ts/core/internal";
import type { Fiber } from "../fiber.js";
import type { WaitOptions } from "../runtime/abort.js";
import { STATE, stateOf } from "../runtime/state.js";
import { launchOf } from "../threads/launch.js";
import { publish } from "../threads/values/share.js";
import { defaultContext } from "./default-context.js";
import type { ExecutionContext } from "./execution-context.js";
import { IsolatedSite } from "./isolated-site.js";
import type { IsolatedStatus } from "./isolated-status.js";
import { type Job, type Order, readOrder, type SpawnOptions } from "./order.js";
import { checkName, describe, refuseSameThread } from "./placement.js";
import { Site } from "./sites.js";

/** The named arguments of `new Isolated`. */
export interface IsolatedOptions {
  /** Where `spawn` goes from inside. The default is `ExecutionContext.default`. */
  readonly spawnContext?: ExecutionContext | null | undefined;
}

/** The job of a context that only stands for one on another thread. */
export function noJob(): void {}

/**
 * One fiber with a worker thread to itself, which it may block for as long as it likes.
 *
 * @crystal Fiber::ExecutionContext::Isolated
 * @example
 * const answers = new Channel<number>();
 * const thinker = new Isolated("thinker", (answers) => answers.send(6 * 7), answers);
 * await answers.receive(); // => 42
 * await thinker.wait();
 * thinker.status; // => "shutdown"
 */
export class Isolated<Args extends unknown[] = unknown[]>
  extends Reference
  implements ExecutionContext
{
  static readonly crystalName: string = "Fiber::ExecutionContext::Isolated";
  /**
   * What the context and its fiber are called.
   * @crystal Fiber::ExecutionContext::Isolated#name
   */
  readonly name: string;
  /** @internal */
  readonly isIsolated: boolean = true;
  /** @internal */
  readonly [STATE]: IsolatedSite;

  /**
   * Starts `job` on a thread, with copies of `args`.
   * @crystal Fiber::ExecutionContext::Isolated.new
   */
  constructor(name: string, job: Job<Args>, ...args: Args);
  constructor(name: string, options: IsolatedOptions, job: Job<Args>, ...args: Args);
  constructor(name: string, ...all: unknown[]) {
    super();
    this.name = checkName(name);
    this[STATE] = new IsolatedSite(this, ["isolated", name], 1);
    const order = readOrder<IsolatedOptions & SpawnOptions>(all);
    if (order.job === noJob) return;
    const spawnContext = order.options.spawnContext ?? defaultContext();
    const site = stateOf(spawnContext);
    if (!(site instanceof Site)) {
      throw new ArgumentError(`Expected an execution context, not ${inspect(spawnContext)}`);
    }
    publish([site]);
    const launch = { ...launchOf({ ...order, options: { name } }, this), spawnContext };
    this[STATE].start(launch);
  }

  /**
   * `"running"`, `"event-loop"` while the fiber waits, or `"shutdown"` once it has ended.
   * @crystal Fiber::ExecutionContext::Isolated#status
   */
  get status(): IsolatedStatus {
    return this[STATE].status();
  }

  /**
   * Whether the fiber has yet to end.
   * @crystal Fiber::ExecutionContext::Isolated#running?
   */
  isRunning(): boolean {
    return this[STATE].ties().end[STATE].isPending();
  }

  /**
   * Waits for the fiber to end, and raises what it raised.
   * @crystal Fiber::ExecutionContext::Isolated#wait
   */
  wait(options?: WaitOptions): Promise<void> {
    return this[STATE].ties().end.wait(options);
  }

  /**
   * Starts a fiber in the spawn context.
   * @crystal Fiber::ExecutionContext::Isolated#spawn
   */
  spawn<Values extends unknown[]>(job: Job<Values>, ...args: Values): Fiber;
  spawn<Values extends unknown[]>(options: SpawnOptions, job: Job<Values>, ...args: Values): Fiber;
  spawn(...all: unknown[]): Fiber {
    return this.place(readOrder(all));
  }

  /**
   * The class, address and name.
   * @crystal Fiber::ExecutionContext::Isolated#to_s
   */
  override toString(): string;
  override toString(io: IO): void;
  override toString(io?: IO): string | undefined {
    return writeOrReturn(describe(this), io);
  }

  /**
   * The same as `toString`.
   * @crystal Fiber::ExecutionContext::Isolated#inspect
   */
  override inspect(): string;
  override inspect(io: IO): void;
  override inspect(io?: IO): string | undefined {
    return writeOrReturn(describe(this), io);
  }

  /** @internal */
  place(order: Order): Fiber {
    refuseSameThread(this, order);
    return this[STATE].ties().spawnContext.place(order);
  }
}
