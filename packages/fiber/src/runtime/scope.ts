import { AsyncLocalStorage } from "node:async_hooks";
import type { ExecutionContext } from "../contexts/execution-context.js";
import type { Fiber } from "../fiber.js";

/** A wait that `Fiber#enqueue` can cut short. */
export interface Interruptible {
  interrupt(): void;
}

/** What the runtime knows of a fiber. */
export class Strand {
  /** The public `Fiber`. The main one is made on first use. */
  fiber: Fiber | null = null;
  /** `null` stands for the default context, which is made on first use. */
  context: ExecutionContext | null = null;
  /** The latest wait, until it ends. */
  waiting: Interruptible | null = null;
}

interface Scope {
  readonly strand: Strand;
  readonly bindings: ReadonlyMap<object, { value: unknown }> | null;
}

/** All code outside a spawned fiber. */
export const MAIN_STRAND: Strand = /* @__PURE__ */ new Strand();

const MAIN_SCOPE: Scope = { strand: MAIN_STRAND, bindings: null };

// Before Node 24 this slows every promise down, but only from its first `run`.
const storage = /* @__PURE__ */ new AsyncLocalStorage<Scope>();

function currentScope(): Scope {
  return storage.getStore() ?? MAIN_SCOPE;
}

export function currentStrand(): Strand {
  return currentScope().strand;
}

/** Runs `body`, and all that it awaits, as `strand` with no bindings. */
export function runInStrand<T>(strand: Strand, body: () => T): T {
  return storage.run({ strand, bindings: null }, body);
}

/** A variable of which each fiber has its own copy, `undefined` at first. */
export class FiberLocal<T> {
  readonly #values = new WeakMap<Strand, T>();

  get(): T | undefined {
    const { strand, bindings } = currentScope();
    const binding = bindings?.get(this);
    return binding ? (binding.value as T) : this.#values.get(strand);
  }

  /** Inside `with`, the change lasts only for that call. */
  set(value: T): void {
    const { strand, bindings } = currentScope();
    const binding = bindings?.get(this);
    if (binding) binding.value = value;
    else this.#values.set(strand, value);
  }

  /** Gives the variable a value that only `body`, and all that it awaits, can see. */
  with<R>(value: T, body: () => R): R {
    const { strand, bindings } = currentScope();
    return storage.run({ strand, bindings: new Map(bindings).set(this, { value }) }, body);
  }
}
