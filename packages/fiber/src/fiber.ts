import { type IO, Reference, RuntimeError } from "@crystal-ts/core";
import { referencePrefix, writeOrReturn } from "@crystal-ts/core/internal";
import type { ExecutionContext } from "./contexts/execution-context.js";
import { checkJob, type Job, type Order } from "./contexts/order.js";
import type { Parallel } from "./contexts/parallel.js";
import type { WaitOptions } from "./runtime/abort.js";
import { reportUnhandled } from "./runtime/program.js";
import { defer, enqueue, passTurn } from "./runtime/run-queue.js";
import { currentStrand, MAIN_STRAND, runInStrand, Strand } from "./runtime/scope.js";
import { alarmIn } from "./runtime/timers.js";
import { ignore, Waiter } from "./runtime/waiter.js";
import { wiring } from "./runtime/wiring.js";
import type { Counter } from "./sync/counter.js";
import { ThreadError } from "./threads/thread-error.js";

/** The named arguments of `new Fiber`. */
export interface FiberOptions {
  /** The fiber's name. */
  readonly name?: string | null | undefined;
  /** Where the fiber runs. The default is the current context. */
  readonly executionContext?: ExecutionContext | null | undefined;
}

/**
 * An async function that takes turns with the others: it runs until it waits or ends.
 *
 * @crystal Fiber
 * @example
 * const fiber = spawn({ name: "greeter" }, () => {});
 * fiber; // => #<Fiber:0x…: greeter>
 * await Fiber.yield();
 * fiber.isDead(); // => true
 */
export class Fiber extends Reference {
  static readonly crystalName: string = "Fiber";
  /**
   * What the fiber is called, if anything.
   * @crystal Fiber#name
   */
  name: string | null = null;
  #strand = new Strand();
  /** Until the fiber starts. */
  #order: Order | null = null;
  #isLocal = true;
  /** Pending while the fiber lives on another thread. */
  #remoteEnd: Counter | null = null;
  #isDead = false;

  /**
   * A fiber that does not start until `enqueue` is called.
   * @crystal Fiber.new
   */
  constructor(job: Job);
  constructor(name: string | FiberOptions | null | undefined, job: Job);
  constructor(name: string | null | undefined, options: FiberOptions, job: Job);
  /** @internal */
  constructor();
  constructor(...all: unknown[]) {
    super();
    this.#strand.fiber = this;
    if (all.length === 0) return;
    const job = checkJob(all.pop());
    const [first, options] = all as [(string | FiberOptions | null)?, FiberOptions?];
    const given =
      typeof first === "string" ? { ...options, name: first } : (first ?? options ?? {});
    const { context: current } = currentStrand();
    const context = given.executionContext ?? current;
    if (context?.isIsolated) throw new RuntimeError("No stack pool for isolated contexts");
    this.name = given.name ?? null;
    this.#strand.context = context;
    this.#order = { options: given, job, args: [], group: null };
    this.#isLocal = context === current || (context as Parallel).isLocal();
  }

  /** @internal */
  static startHere(order: Order, context: ExecutionContext | null): Fiber {
    const fiber = Fiber.#make(order.options.name, context);
    fiber.#order = order;
    fiber.enqueue();
    return fiber;
  }

  /** @internal */
  static startElsewhere(order: Order, context: Parallel): Fiber {
    const fiber = Fiber.#make(order.options.name, context);
    fiber.#remoteEnd = context.dispatch(order);
    return fiber;
  }

  static #make(name: string | null | undefined, context: ExecutionContext | null): Fiber {
    const fiber = new Fiber();
    fiber.name = name ?? null;
    fiber.#strand.context = context;
    return fiber;
  }

  /**
   * The execution contexts.
   * @crystal Fiber::ExecutionContext
   */
  static get ExecutionContext(): typeof ExecutionContext {
    return wiring.contexts;
  }

  /**
   * The fiber that is running, across any `await`. Code outside every spawned fiber is `main`.
   * @crystal Fiber.current
   */
  static get current(): Fiber {
    const { fiber } = currentStrand();
    if (fiber !== null) return fiber;
    const main = Fiber.#make("main", null);
    main.#strand = MAIN_STRAND;
    MAIN_STRAND.fiber = main;
    return main;
  }

  /**
   * Lets every fiber that is ready run first.
   * @crystal Fiber.yield
   */
  static yield(options?: WaitOptions): Promise<void> {
    return new Waiter(ignore).join(alarmIn(0)).park(options?.signal);
  }

  /**
   * Waits until something calls `enqueue` on the current fiber.
   * @crystal Fiber.suspend
   */
  static suspend(options?: WaitOptions): Promise<void> {
    return new Waiter(ignore).park(options?.signal);
  }

  /**
   * The context that the fiber runs in.
   * @crystal Fiber#execution_context
   */
  get executionContext(): ExecutionContext {
    return this.#strand.context ?? wiring.contexts.default;
  }

  /**
   * The same: every fiber has a context.
   * @crystal Fiber#execution_context?
   */
  get executionContextOrNull(): ExecutionContext | null {
    return this.executionContext;
  }

  /**
   * Puts a new or suspended fiber at the end of the run queue.
   * @crystal Fiber#enqueue
   */
  enqueue(): void {
    if (this.isDead()) throw new RuntimeError("Can't resume dead fiber");
    if (this.#remoteEnd !== null) throw new ThreadError("Can't resume a fiber on another thread");
    if (this.#isLocal) {
      enqueue({ strand: this.#strand, nextTask: null, resume: () => this.#resume() });
    } else {
      const order = { ...(this.#order as Order), options: { name: this.name } };
      this.#remoteEnd = (this.#strand.context as Parallel).dispatch(order);
    }
  }

  /**
   * Whether the fiber has returned or raised.
   * @crystal Fiber#dead?
   */
  isDead(): boolean {
    return this.#remoteEnd === null ? this.#isDead : !this.#remoteEnd.isPending();
  }

  /**
   * Whether this is the current fiber.
   * @crystal Fiber#running?
   */
  isRunning(): boolean {
    return !this.#isDead && currentStrand() === this.#strand;
  }

  /**
   * The class, address and name.
   * @crystal Fiber#to_s
   */
  override toString(): string;
  override toString(io: IO): void;
  override toString(io?: IO): string | undefined {
    const name = this.name == null ? "" : `: ${this.name}`;
    return writeOrReturn(`${referencePrefix(this)}${name}>`, io);
  }

  /**
   * The same as `toString`.
   * @crystal Fiber#inspect
   */
  override inspect(): string;
  override inspect(io: IO): void;
  override inspect(io?: IO): string | undefined {
    return writeOrReturn(this.toString(), io);
  }

  #resume(): void {
    const order = this.#order;
    this.#order = null;
    if (order) defer(() => runInStrand(this.#strand, () => this.#run(order)));
    else this.#strand.waiting?.interrupt();
  }

  async #run({ job, args, group }: Order): Promise<void> {
    try {
      try {
        await job(...args);
      } finally {
        group?.done();
      }
    } catch (error) {
      reportUnhandled(error, this.name);
    } finally {
      this.#isDead = true;
      passTurn(this.#strand);
    }
  }
}

export declare namespace Fiber {
  type ExecutionContext = Fiber["executionContext"];
  namespace ExecutionContext {
    type Concurrent = InstanceType<typeof Fiber.ExecutionContext.Concurrent>;
    type Parallel = InstanceType<typeof Fiber.ExecutionContext.Parallel>;
    type Isolated = InstanceType<typeof Fiber.ExecutionContext.Isolated>;
  }
}
