import type { ClassOf, Duration } from "@crystal-ts/core";
import { Channel } from "../channel/channel.js";
import { otherwise, timeout } from "../channel/clause.js";
import { ClosedError } from "../channel/closed-error.js";
import { select } from "../channel/select.js";
import { Fiber } from "../fiber.js";
import { currentStrand } from "../runtime/scope.js";
import { type Blueprint, STATE } from "../runtime/state.js";
import { wiring } from "../runtime/wiring.js";
import { sleep } from "../sleep.js";
import { spawn } from "../spawn.js";
import { DeadlockError, SyncError } from "../sync/errors.js";
import { Mutex } from "../sync/mutex.js";
import { Sync } from "../sync/namespace.js";
import { SyncType } from "../sync/type.js";
import { WaitGroup } from "../sync/wait-group.js";
import { moduleJob } from "../threads/jobs/module-job.js";
import { setThreadKeepalive, threadKeepalive } from "../threads/main/spare-threads.js";
import { ThreadError } from "../threads/thread-error.js";
import { type Codec, register } from "../threads/values/classes.js";
import { Concurrent } from "./concurrent.js";
import { defaultContext } from "./default-context.js";
import { Isolated, noJob } from "./isolated.js";
import type { Job, Order, SpawnOptions } from "./order.js";
import { Parallel } from "./parallel.js";

/**
 * A place where fibers run: a `Concurrent`, `Parallel` or `Isolated`.
 * @crystal Fiber::ExecutionContext
 */
export interface ExecutionContext {
  /**
   * What the context is called.
   * @crystal Fiber::ExecutionContext::Parallel#name
   */
  readonly name: string;
  /**
   * Starts a fiber in this context.
   * @crystal Fiber::ExecutionContext#spawn
   */
  spawn<Args extends unknown[]>(job: Job<Args>, ...args: Args): Fiber;
  spawn<Args extends unknown[]>(options: SpawnOptions, job: Job<Args>, ...args: Args): Fiber;
  /** @internal */
  readonly isIsolated: boolean;
  /** @internal */
  place(order: Order): Fiber;
}

/**
 * The contexts of the process.
 *
 * @crystal Fiber::ExecutionContext
 * @example
 * ExecutionContext.current; // => #<Fiber::ExecutionContext::Parallel:0x… DEFAULT>
 */
export const ExecutionContext: {
  /** @crystal Fiber::ExecutionContext::Concurrent */
  readonly Concurrent: typeof Concurrent;
  /** @crystal Fiber::ExecutionContext::Parallel */
  readonly Parallel: typeof Parallel;
  /** @crystal Fiber::ExecutionContext::Isolated */
  readonly Isolated: typeof Isolated;
  /** Raised when something cannot cross threads, or a thread dies. */
  readonly ThreadError: typeof ThreadError;
  /**
   * The main thread's context.
   * @crystal Fiber::ExecutionContext.default
   */
  readonly default: Parallel;
  /**
   * The context of the current fiber.
   * @crystal Fiber::ExecutionContext.current
   */
  readonly current: ExecutionContext;
  /**
   * The same: there always is one.
   * @crystal Fiber::ExecutionContext.current?
   */
  readonly currentOrNull: ExecutionContext | null;
  /**
   * `CRYSTAL_WORKERS` if that is an integer, or else the number of CPUs. At least 1.
   * @crystal Fiber::ExecutionContext.default_workers_count
   */
  readonly defaultWorkersCount: number;
  /**
   * How long an idle thread is kept for reuse: 300 seconds at first.
   * @crystal Fiber::ExecutionContext.thread_keepalive
   */
  threadKeepalive: Duration;
  /**
   * Every context, oldest first, but for isolated ones that have ended.
   * @crystal Fiber::ExecutionContext.each
   */
  each(): IterableIterator<ExecutionContext>;
  each(block: (context: ExecutionContext) => unknown): void;
  /**
   * Lets instances of a class or enum cross threads, as their public fields or through `codec`.
   * Call it beside the class, in a module that the main thread and the job both import.
   */
  register<T, Data>(type: ClassOf<T>, codec?: Codec<T, Data>): void;
} = {
  Concurrent,
  Parallel,
  Isolated,
  ThreadError,
  get default() {
    return defaultContext();
  },
  get current() {
    return currentStrand().context ?? defaultContext();
  },
  get currentOrNull() {
    return ExecutionContext.current;
  },
  get defaultWorkersCount() {
    const setting = process.env.CRYSTAL_WORKERS ?? "";
    const count = /^\s*[+-]?\d+\s*$/.test(setting) ? Number(setting) : -1;
    if (count !== -1 && count === (count | 0)) return Math.max(1, count);
    return process.getBuiltinModule("node:os").availableParallelism();
  },
  get threadKeepalive() {
    return threadKeepalive();
  },
  set threadKeepalive(duration) {
    setThreadKeepalive(duration);
  },
  each,
  register,
};

export declare namespace ExecutionContext {
  type Concurrent = InstanceType<typeof ExecutionContext.Concurrent>;
  type Parallel = InstanceType<typeof ExecutionContext.Parallel>;
  type Isolated = InstanceType<typeof ExecutionContext.Isolated>;
  type ThreadError = InstanceType<typeof ExecutionContext.ThreadError>;
}

function each(): IterableIterator<ExecutionContext>;
function each(block: (context: ExecutionContext) => unknown): void;
function each(
  block?: (context: ExecutionContext) => unknown,
): IterableIterator<ExecutionContext> | undefined {
  const first = defaultContext();
  const contexts = new Set([first, ...first[STATE].contexts()]).values();
  if (block === undefined) return contexts;
  for (const context of contexts) block(context);
  return undefined;
}

function build(blueprint: Blueprint): object {
  switch (blueprint[0]) {
    case "channel":
      return new Channel(blueprint[1]);
    case "mutex":
      return new Mutex(SyncType.fromValue(blueprint[1]));
    case "wait group":
      return new WaitGroup();
    case "default":
      return defaultContext();
    case "concurrent":
      return new Concurrent(blueprint[1]);
    case "parallel":
      return new Parallel(blueprint[1], 1);
    case "isolated":
      return new Isolated(blueprint[1], noJob);
  }
}

wiring.contexts = ExecutionContext;
wiring.build = build;
wiring.exports = {
  ...{ Channel, otherwise, select, timeout, Fiber, sleep, spawn, Mutex, Sync, WaitGroup },
  ...{ ClosedError, DeadlockError, SyncError, SyncType },
  ...{ Concurrent, ExecutionContext, Isolated, moduleJob, Parallel, ThreadError },
};
