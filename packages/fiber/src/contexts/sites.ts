// Where a context's fibers run. Other threads reach a site as they reach a channel's state.
import { Fiber } from "../fiber.js";
import { type Blueprint, State } from "../runtime/state.js";
import { wiring } from "../runtime/wiring.js";
import { loadJob } from "../threads/jobs/module-job.js";
import { begin, type Failure, finish, type Launch } from "../threads/launch.js";
import { Pool } from "../threads/main/pool.js";
import { ThreadError } from "../threads/thread-error.js";
import { pack } from "../threads/values/pack.js";
import { publish } from "../threads/values/share.js";
import type { ExecutionContext } from "./execution-context.js";

/** The contexts that this thread knows, oldest first. */
export const knownContexts: Set<ExecutionContext> = /* @__PURE__ */ new Set();

export abstract class Site extends State {
  #capacity: number;

  constructor(
    owner: ExecutionContext,
    readonly blueprint: Blueprint,
    capacity: number,
  ) {
    super(owner);
    this.#capacity = capacity;
  }

  protected abstract run(launch: Launch): void;

  start(launch: Launch): void {
    if (wiring.home !== undefined) publish([this]);
    if (this.home !== null) {
      this.home.call(this, "start", launch);
      return;
    }
    begin(launch);
    this.run(launch);
  }

  capacity(): number {
    return this.home === null ? this.#capacity : this.home.call(this, "capacity");
  }

  resize(capacity: number): void {
    if (this.home === null) this.#capacity = capacity;
    else this.home.call(this, "resize", capacity);
  }

  /** The contexts of the whole process, and any that only this thread has. */
  contexts(): ExecutionContext[] {
    const shared = this.home?.call<ExecutionContext[]>(this, "contexts") ?? [];
    return [...new Set([...shared, ...knownContexts])];
  }

  override snapshot(): number {
    return this.#capacity;
  }

  override restore(capacity: number): void {
    this.#capacity = capacity;
  }
}

/** The thread that made the context. It is asked to `run` only what a worker spawns there. */
export class LocalSite extends Site {
  protected run(launch: Launch): void {
    const job = async (): Promise<void> => {
      let failure: Failure | null = null;
      try {
        await (await loadJob(launch.job))(...launch.args);
      } catch (error) {
        failure = { error };
      }
      finish(launch, failure, held);
    };
    const held = pack(launch.args).shared;
    Fiber.startHere({ options: { name: launch.name }, job, args: [], group: null }, launch.context);
  }

  override snapshot(): number {
    if (wiring.home === undefined) return super.snapshot();
    throw new ThreadError("A Concurrent context made on a worker thread can't leave that thread");
  }
}

/** Worker threads. */
export class PoolSite extends Site {
  protected readonly pool: Pool = new Pool(() => this.capacity());

  protected run(launch: Launch): void {
    this.pool.add(launch);
  }

  override resize(capacity: number): void {
    super.resize(capacity);
    this.pool.assign();
  }
}
