import { Reference, RuntimeError } from "@crystal-ts/core";
import type { Fiber, SpawnOptions } from "../fiber.js";
import type { WaitOptions } from "../runtime/abort.js";
import { WaitList } from "../runtime/wait-list.js";
import { ignore, Waiter } from "../runtime/waiter.js";
import { spawn } from "../spawn.js";

export class WaitGroup extends Reference {
  static readonly crystalName: string = "WaitGroup";
  readonly #waiters = new WaitList();
  #count: number;

  constructor(count: number = 0) {
    super();
    this.#count = count;
  }

  static async wait(block: (group: WaitGroup) => unknown): Promise<void> {
    const group = new WaitGroup();
    await block(group);
    await group.wait();
  }

  spawn(block: () => unknown): Fiber;
  spawn(options: SpawnOptions, block: () => unknown): Fiber;
  spawn(first: SpawnOptions | (() => unknown), block?: () => unknown): Fiber {
    this.add();
    return spawn(typeof first === "function" ? {} : first, async () => {
      try {
        await (typeof first === "function" ? first() : block?.());
      } finally {
        this.done();
      }
    });
  }

  add(count: number = 1): void {
    this.#isDone();
    this.#count += count;
    if (this.#count <= 0) this.#waiters.wakeAll();
    this.#isDone();
  }

  done(): void {
    this.add(-1);
  }

  async wait(options?: WaitOptions): Promise<void> {
    if (this.#isDone()) return;
    await new Waiter(ignore).join(this.#waiters).park(options?.signal);
    if (!this.#isDone()) throw new RuntimeError("Positive WaitGroup counter (early wake up?)");
  }

  #isDone(): boolean {
    if (this.#count < 0) throw new RuntimeError("Negative WaitGroup counter");
    return this.#count === 0;
  }
}
