import { perform } from "../channel/choose.js";
import { BLOCKED, type Blueprint, Source } from "../runtime/state.js";
import { Waiter } from "../runtime/waiter.js";
import type { Mutex } from "./mutex.js";

/** A waiter that was overtaken this many times gets the lock next. */
const PATIENCE = 30;

/** The outcome of a wait that ends with the lock in hand. */
const GRANTED = true;

/**
 * A lock with no owner. As in Crystal, releasing it only wakes a waiter, so a running fiber may
 * take it first. A waiter on another thread is handed the lock, which saves it asking again.
 */
export class Latch extends Source {
  /** The worker thread that holds the lock. */
  holder: object | null = null;
  #isHeld = false;
  #isWaking = false;
  #isReserved = false;

  get blueprint(): Blueprint {
    return ["mutex", (this.owner as Mutex).type.value];
  }

  isHeld(): boolean {
    return this.home === null ? this.#isHeld : this.home.call(this, "isHeld");
  }

  take(): typeof GRANTED | typeof BLOCKED {
    if (this.#isHeld || this.#isReserved) return BLOCKED;
    this.#isHeld = true;
    return GRANTED;
  }

  /** Always fails in a stand-in, whose `acquire` asks the main thread. */
  tryAcquire(): boolean {
    return this.home === null && this.take() === GRANTED;
  }

  /** For when `tryAcquire` has failed. */
  async acquire(signal: AbortSignal | null | undefined): Promise<void> {
    let wakings = 0;
    try {
      while (this.home === null) {
        if (wakings >= PATIENCE) this.#isReserved = true;
        const before = wakings === 0 ? null : this.receivers.first;
        const waiter = new Waiter((outcome) => outcome).join(this.receivers, null, 0, before);
        if ((await waiter.park(signal)) === GRANTED) return;
        this.#isWaking = false;
        wakings++;
        if (this.#isHeld || this.home !== null) continue;
        this.#isHeld = true;
        return;
      }
    } finally {
      if (wakings >= PATIENCE) this.#isReserved = false;
    }
    while ((await perform({ kind: "receive", target: this }, signal)) !== GRANTED);
  }

  release(): void {
    if (this.home !== null) {
      this.home.call(this, "release");
      return;
    }
    this.#isHeld = false;
    this.holder = null;
    const next = this.receivers.first;
    if (next === null || this.#isWaking) return;
    this.#isHeld = next.waiter.isRemote;
    this.#isWaking = !this.#isHeld;
    next.wake(this.#isHeld ? GRANTED : null);
  }

  override snapshot(): boolean {
    return this.#isHeld;
  }

  override restore(isHeld: boolean): void {
    this.#isHeld = isHeld;
    if (!isHeld) this.holder = null;
  }

  override break(fault: Error, culprit?: object): void {
    if (this.#isHeld && this.holder === culprit) super.break(fault);
  }
}
