import { isThenable } from "../thenable.js";

/** Gives the next item, or `null` at the end. It is a promise only if it had to wait. */
export type Next<T> = () => T | null | Promise<T | null>;

export async function forEach<T>(next: Next<T>, block: (item: T) => unknown): Promise<void> {
  for (;;) {
    const pending = next();
    const item = pending instanceof Promise ? await pending : pending;
    if (item === null) return;
    const result = block(item);
    if (isThenable(result)) await result;
  }
}

/** Written out, since an async generator would take three promises an item where this takes one. */
export class Items<T> implements AsyncIterableIterator<T> {
  readonly #next: Next<T>;

  constructor(next: Next<T>) {
    this.#next = next;
  }

  next(): Promise<IteratorResult<T>> {
    try {
      const item = this.#next();
      return item instanceof Promise ? item.then(stepOf) : Promise.resolve(stepOf(item));
    } catch (error) {
      return Promise.reject(error);
    }
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}

function stepOf<T>(item: T | null): IteratorResult<T> {
  return item === null ? { done: true, value: undefined } : { done: false, value: item };
}
