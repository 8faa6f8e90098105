import { type EnumLike, Reference, RuntimeError } from "@crystal-ts/core";
import { isPlainObject } from "@crystal-ts/core/internal";
import type { WaitOptions } from "../runtime/abort.js";
import { currentStrand, FiberLocal, type Strand } from "../runtime/scope.js";
import { STATE } from "../runtime/state.js";
import { DeadlockError, SyncError } from "./errors.js";
import { Latch } from "./latch.js";
import { SyncType } from "./type.js";

/** The named arguments of `new Mutex`. */
export interface MutexOptions {
  /** What the mutex checks. The default is `"checked"`. */
  readonly type?: EnumLike<SyncType> | undefined;
  /** The older name of `type`. */
  readonly protection?: EnumLike<SyncType> | undefined;
}

/** One spell of holding a mutex. */
interface Hold {
  readonly strand: Strand;
  /** Whether it belongs to one `synchronize` block and not to the whole fiber. */
  readonly isScoped: boolean;
  depth: number;
}

// Plain async functions, such as a server's handlers, all count as the main fiber. Knowing which
// `synchronize` blocks enclose a call tells a recursive lock from one by such a neighbour.
const enclosingHolds = /* @__PURE__ */ new FiberLocal<readonly Hold[]>();

/**
 * A lock that one fiber holds at a time, across any `await`.
 *
 * @crystal Sync::Mutex
 * @example
 * const mutex = new Mutex();
 * let balance = 0;
 * const deposit = () =>
 *   mutex.synchronize(async () => {
 *     const before = balance;
 *     await sleep(0.001);
 *     balance = before + 10;
 *   });
 * await Promise.all([deposit(), deposit()]);
 * balance; // => 20
 */
export class Mutex extends Reference {
  static readonly crystalName: string = "Sync::Mutex";
  /**
   * The older name of `Sync.Type`.
   * @crystal Mutex::Protection
   */
  static readonly Protection: typeof SyncType = SyncType;
  /** @internal */
  readonly type: SyncType;
  readonly #latch = new Latch(this);
  #hold: Hold | null = null;

  /** @crystal Sync::Mutex.new */
  constructor(type: EnumLike<SyncType> | MutexOptions = "checked") {
    super();
    const options = (isPlainObject(type) ? type : { type }) as MutexOptions;
    this.type = SyncType.from(options.type ?? options.protection ?? "checked");
  }

  /** @internal */
  get [STATE](): Latch {
    return this.#latch;
  }

  /**
   * Waits for the lock and takes it. A checked mutex raises if this fiber holds it already.
   * @crystal Sync::Mutex#lock
   */
  async lock(options?: WaitOptions): Promise<void> {
    const hold = this.#enter(false, options?.signal);
    if (hold instanceof Promise) await hold;
  }

  /**
   * Gives the lock up. Unless the mutex is unchecked, this fiber must hold it.
   * @crystal Sync::Mutex#unlock
   */
  unlock(): void {
    const hold = this.#hold;
    if (this.type.isUnchecked()) {
      if (!this.#latch.isHeld()) throw new RuntimeError("Can't unlock Sync::MU that isn't held");
    } else if (hold?.strand !== currentStrand()) {
      const state = this.#latch.isHeld() ? "locked by another fiber" : "that isn't locked";
      throw new SyncError(`Can't unlock Sync::Mutex ${state}`);
    } else if (--hold.depth > 0) return;
    this.#hold = null;
    this.#latch.release();
  }

  /**
   * Runs the block with the lock held, and gives its result.
   * @crystal Sync::Mutex#synchronize
   */
  synchronize<R>(block: () => R): Promise<Awaited<R>>;
  synchronize<R>(options: WaitOptions, block: () => R): Promise<Awaited<R>>;
  async synchronize(
    first: WaitOptions | (() => unknown),
    second?: () => unknown,
  ): Promise<unknown> {
    const [options, block] = typeof first === "function" ? [undefined, first] : [first, second];
    const entered = this.#enter(true, options?.signal);
    const hold = entered instanceof Promise ? await entered : entered;
    try {
      const outer = enclosingHolds.get()?.filter(({ depth }) => depth > 0) ?? [];
      return await enclosingHolds.with([...outer, hold], block as () => unknown);
    } finally {
      this.unlock();
    }
  }

  #enter(isScoped: boolean, signal: AbortSignal | null | undefined): Hold | Promise<Hold> {
    signal?.throwIfAborted();
    if (this.#latch.tryAcquire()) return this.#begin(isScoped);
    const hold = this.#hold;
    if (this.type.isUnchecked() || hold === null || !isCallers(hold)) {
      return this.#latch.acquire(signal).then(() => this.#begin(isScoped));
    }
    if (this.type.isChecked()) throw new DeadlockError("Can't lock mutex recursively");
    hold.depth++;
    return hold;
  }

  #begin(isScoped: boolean): Hold {
    this.#hold = { strand: currentStrand(), isScoped, depth: 1 };
    return this.#hold;
  }
}

export declare namespace Mutex {
  type Protection = SyncType;
}

function isCallers(hold: Hold): boolean {
  if (hold.strand !== currentStrand()) return false;
  return !hold.isScoped || (enclosingHolds.get()?.includes(hold) ?? false);
}
