import { WaitList } from "../runtime/wait-list.js";
import { ignore, Waiter } from "../runtime/waiter.js";

/** A waiter that was overtaken this many times gets the lock next. */
const PATIENCE = 30;

/**
 * A lock with no owner. As in Crystal, releasing it only wakes a waiter, so a running fiber may
 * take it first.
 */
export class Latch {
  isHeld = false;
  readonly #waiters = new WaitList();
  #isWaking = false;
  #isReserved = false;

  tryAcquire(): boolean {
    if (this.isHeld || this.#isReserved) return false;
    this.isHeld = true;
    return true;
  }

  /** For when `tryAcquire` has failed. */
  async acquire(signal: AbortSignal | null | undefined): Promise<void> {
    let wakings = 0;
    try {
      do {
        if (wakings >= PATIENCE) this.#isReserved = true;
        const waiter = new Waiter(ignore);
        if (wakings === 0) waiter.join(this.#waiters);
        else waiter.joinFront(this.#waiters);
        await waiter.park(signal);
        this.#isWaking = false;
        wakings++;
      } while (this.isHeld);
      this.isHeld = true;
    } finally {
      if (wakings >= PATIENCE) this.#isReserved = false;
    }
  }

  release(): void {
    this.isHeld = false;
    const next = this.#waiters.first;
    if (next === null || this.#isWaking) return;
    this.#isWaking = true;
    next.wake();
  }
}
