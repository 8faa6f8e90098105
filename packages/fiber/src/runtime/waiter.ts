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

  join(list: WaitList, payload?: unknown, choice: number = 0): this {
    this.#tickets = new Ticket(list, this, choice, payload, this.#tickets);
    list.insert(this.#tickets, null);
    return this;
  }

  joinFront(list: WaitList): this {
    this.#tickets = new Ticket(list, this, 0, undefined, this.#tickets);
    list.insert(this.#tickets, list.first);
    return this;
  }

  /** Lets the next fiber run. The promise settles at this one's turn after it is woken. */
  park(signal?: AbortSignal | null): Promise<T> {
    const promise = new Promise<T>((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    this.strand.waiting = this;
    if (signal?.aborted) this.fail(signal.reason);
    else if (signal) this.#unwatch = onAbort(signal, () => this.fail(signal.reason));
    passTurn(this.strand);
    return promise;
  }

  wake(outcome?: unknown, choice: number = 0): void {
    if (this.#end(outcome, choice)) enqueue(this);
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

  #end(outcome: unknown, choice: number): boolean {
    if (this.#isOver) return false;
    this.#isOver = true;
    this.#outcome = outcome;
    this.#choice = choice;
    for (let ticket = this.#tickets; ticket !== null; ticket = ticket.sibling) {
      ticket.list.remove(ticket);
    }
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
