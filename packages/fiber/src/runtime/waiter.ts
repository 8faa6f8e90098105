import { onAbort } from "./abort.js";
import { enqueue, passTurn, type Task } from "./run-queue.js";
import { currentStrand, type Interruptible, type Strand } from "./scope.js";
import { Ticket, type WaitList, type Wakeable } from "./wait-list.js";

/** The outcome of a wait that `Fiber#enqueue` cut short. */
export const INTERRUPTED: unique symbol = /* @__PURE__ */ Symbol("interrupted");

/** Turns what a waiter was woken with into the result of its wait, or throws. */
export type Finish<T> = (outcome: unknown, choice: number) => T | PromiseLike<T>;

export function ignore(): void {}

function rethrow(error: unknown): never {
  throw error;
}

/** One wait of the current fiber: `join` some lists, then `park`. */
export class Waiter<T> implements Task, Wakeable, Interruptible {
  readonly strand: Strand = currentStrand();
  nextTask: Task | null = null;
  /**
   * Set while the wait is also on the main thread's lists. Takes it off them, or gives `false` if
   * the main thread has ended it and the news is on its way.
   */
  withdraw: (() => boolean) | null = null;
  #finish: Finish<T>;
  #tickets: Ticket | null = null;
  #unwatch: (() => void) | null = null;
  #isOver = false;
  #outcome: unknown;
  #choice = 0;
  #resolve: (result: T | PromiseLike<T>) => void = ignore;
  #reject: (error: unknown) => void = ignore;

  constructor(finish: Finish<T>) {
    this.#finish = finish;
  }

  get isRemote(): boolean {
    return false;
  }

  /** Queues at the end of `list`, or ahead of the ticket `before`. */
  join(list: WaitList, payload?: unknown, choice: number = 0, before: Ticket | null = null): this {
    if (list.fault !== null) this.fail(list.fault);
    // Linked even then, because an alarm stops its timer only when its last ticket leaves.
    this.#tickets = new Ticket(list, this, choice, payload, this.#tickets);
    list.insert(this.#tickets, before);
    if (this.#isOver) this.#leave();
    return this;
  }

  /** Lets the next fiber run. The promise settles at this one's turn after it is woken. */
  park(signal?: AbortSignal | null): Promise<T> {
    const promise = new Promise<T>((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    if (!this.#isOver) {
      this.strand.waiting = this;
      if (signal) this.#watch(signal);
    }
    passTurn(this.strand);
    return promise;
  }

  wake(outcome?: unknown, choice: number = 0): boolean {
    if (!this.#end(outcome, choice)) return false;
    enqueue(this);
    return true;
  }

  fail(error: unknown): void {
    if (!this.#end(error, 0)) return;
    this.#finish = rethrow;
    enqueue(this);
  }

  interrupt(): void {
    if (this.#end(INTERRUPTED, 0)) this.resume();
  }

  resume(): void {
    try {
      this.#resolve(this.#finish(this.#outcome, this.#choice));
    } catch (error) {
      this.#reject(error);
    }
  }

  #watch(signal: AbortSignal): void {
    if (signal.aborted) this.fail(signal.reason);
    else this.#unwatch = onAbort(signal, () => this.fail(signal.reason));
  }

  #leave(): void {
    this.#tickets?.leaveAll();
    this.#tickets = null;
  }

  #end(outcome: unknown, choice: number): boolean {
    if (this.#isOver) return false;
    this.#leave();
    if (this.withdraw !== null && !this.withdraw()) return false;
    this.#isOver = true;
    this.#outcome = outcome;
    this.#choice = choice;
    this.#unwatch?.();
    if (this.strand.waiting === this) this.strand.waiting = null;
    return true;
  }
}

/** Waits for an outside promise as a fiber waits for IO, rejoining the run queue at its end. */
export function waitFor<T>(promise: PromiseLike<T>, signal?: AbortSignal | null): Promise<T> {
  const waiter = new Waiter<T>((outcome) =>
    outcome === INTERRUPTED ? waitFor(promise, signal) : (outcome as T),
  );
  promise.then(
    (value) => waiter.wake(value),
    (error) => waiter.fail(error),
  );
  return waiter.park(signal);
}
