import type { Duration } from "@crystal-ts/core";
import type { Source } from "../runtime/state.js";
import { delayOf } from "../runtime/timers.js";
import type { Pipe } from "./pipe.js";

/** An action on something that threads can share. */
export type Transfer =
  | { readonly kind: "receive"; readonly target: Source }
  | { readonly kind: "send"; readonly target: Pipe; readonly value: unknown };

/** What a clause waits for. */
export type Action =
  Transfer | { readonly kind: "timeout"; readonly delay: number } | { readonly kind: "otherwise" };

/**
 * One branch of a `select`, which gives an `R` when chosen. It can be used any number of times.
 * @crystal Channel::SelectAction
 */
export class SelectClause<R> {
  /** @internal */
  readonly action: Action;
  readonly #handle: (outcome: unknown) => R;

  /** @internal */
  constructor(action: Action, handle: (outcome: unknown) => R) {
    this.action = action;
    this.#handle = handle;
  }

  /** @internal */
  handle(outcome: unknown): R {
    return this.#handle(outcome);
  }

  /** Exists only for the type checker. */
  declare protected readonly resultType?: R;
}

/** Makes a clause's handler from the user's block, which may be left out. */
function withoutArguments(block: (() => unknown) | undefined): () => unknown {
  return () => (block ? block() : null);
}

/**
 * The `select` clause that is chosen when no other one is within `duration`.
 *
 * @crystal timeout_select_action
 * @example
 * await select(new Channel<string>().onReceive(), timeout(0.01, () => "late")); // => "late"
 */
export function timeout<R = null>(duration: Duration, block?: () => R): SelectClause<R>;
export function timeout(duration: Duration, block?: () => unknown): SelectClause<unknown> {
  return new SelectClause({ kind: "timeout", delay: delayOf(duration) }, withoutArguments(block));
}

/**
 * The `else` of a `select`: chosen when no other clause is ready, so that nothing waits.
 *
 * @crystal select ... else
 * @example
 * await select(new Channel<string>().onReceive(), otherwise(() => "empty")); // => "empty"
 */
export function otherwise<R = null>(block?: () => R): SelectClause<R>;
export function otherwise(block?: () => unknown): SelectClause<unknown> {
  return new SelectClause({ kind: "otherwise" }, withoutArguments(block));
}
