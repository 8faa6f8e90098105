import { RuntimeError } from "@crystal-ts/core";
import { BLOCKED, type Blueprint, Source } from "../runtime/state.js";
import { wiring } from "../runtime/wiring.js";

/** A wait group's state. A wait's outcome is the count at which it ended. */
export class Counter extends Source {
  #count: number;

  constructor(owner: object, count: number) {
    super(owner);
    this.#count = count;
  }

  get blueprint(): Blueprint {
    return ["wait group"];
  }

  take(): number | typeof BLOCKED {
    return this.#count > 0 ? BLOCKED : this.#count;
  }

  add(amount: number): void {
    if (this.home !== null) {
      this.home.call(this, "add", amount);
      return;
    }
    checkCount(this.#count);
    this.#count += amount;
    if (this.#count <= 0) this.receivers.wakeAll(this.#count);
    checkCount(this.#count);
  }

  /** Whether a wait would block. */
  isPending(): boolean {
    if (this.home !== null) return this.home.call(this, "isPending");
    if (this.id !== 0) wiring.serveThreads?.();
    return this.#count > 0 && this.receivers.fault === null;
  }

  override snapshot(): number {
    return this.#count;
  }

  override restore(count: number): void {
    this.#count = count;
  }
}

export function checkCount(count: number): void {
  if (count < 0) throw new RuntimeError("Negative WaitGroup counter");
}
