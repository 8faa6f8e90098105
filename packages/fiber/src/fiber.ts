import { type IO, inspectWithBacktrace, Reference, RuntimeError } from "@crystal-ts/core";
import { referencePrefix, writeOrReturn } from "@crystal-ts/core/internal";
import { STDERR } from "@crystal-ts/core/stdio";
import type { WaitOptions } from "./runtime/abort.js";
import { FiberExit } from "./runtime/program.js";
import { defer, enqueue, passTurn } from "./runtime/run-queue.js";
import { currentStrand, MAIN_STRAND, runInStrand, Strand } from "./runtime/scope.js";
import { alarmIn } from "./runtime/timers.js";
import { ignore, Waiter } from "./runtime/waiter.js";

export interface SpawnOptions {
  readonly name?: string | null | undefined;
}

export class Fiber extends Reference {
  static readonly crystalName: string = "Fiber";
  name: string | null;
  #strand = new Strand();
  #body: (() => unknown) | null;
  #isDead = false;

  constructor(name: string | null | undefined, body: () => unknown) {
    super();
    this.name = name ?? null;
    this.#body = body;
    this.#strand.fiber = this;
  }

  static get current(): Fiber {
    return (currentStrand().fiber as Fiber | null) ?? Fiber.#makeMain();
  }

  static #makeMain(): Fiber {
    const main = new Fiber("main", ignore);
    main.#body = null;
    main.#strand = MAIN_STRAND;
    MAIN_STRAND.fiber = main;
    return main;
  }

  static yield(options?: WaitOptions): Promise<void> {
    return new Waiter(ignore).join(alarmIn(0)).park(options?.signal);
  }

  static suspend(options?: WaitOptions): Promise<void> {
    return new Waiter(ignore).park(options?.signal);
  }

  enqueue(): void {
    if (this.#isDead) throw new RuntimeError("Can't resume dead fiber");
    enqueue({ strand: this.#strand, nextTask: null, resume: () => this.#resume() });
  }

  isDead(): boolean {
    return this.#isDead;
  }

  isRunning(): boolean {
    return !this.#isDead && currentStrand() === this.#strand;
  }

  override toString(): string;
  override toString(io: IO): void;
  override toString(io?: IO): string | undefined {
    const name = this.name === null ? "" : `: ${this.name}`;
    return writeOrReturn(`${referencePrefix(this)}${name}>`, io);
  }

  #resume(): void {
    const body = this.#body;
    this.#body = null;
    if (body) defer(() => runInStrand(this.#strand, () => this.#run(body)));
    else this.#strand.waiting?.interrupt();
  }

  async #run(body: () => unknown): Promise<void> {
    try {
      await body();
    } catch (error) {
      const where = this.name === null ? "spawn" : `spawn(name: ${this.name})`;
      if (!(error instanceof FiberExit)) {
        STDERR.write(`Unhandled exception in ${where}: ${inspectWithBacktrace(error)}`);
      }
    } finally {
      this.#isDead = true;
      passTurn(this.#strand);
    }
  }
}
