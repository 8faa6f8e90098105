import { ArgumentError, Exception, inspect } from "@crystal-ts/core";
import { isPlainObject } from "@crystal-ts/core/internal";
import type { WaitOptions } from "../runtime/abort.js";
import { INTERRUPTED } from "../runtime/waiter.js";
import { choose } from "./choose.js";
import { type Action, SelectClause } from "./clause.js";

/** What `select` gives for these clauses: the result of any one of their blocks. */
export type SelectResult<Clauses extends readonly SelectClause<unknown>[]> = {
  [Index in keyof Clauses]: Clauses[Index] extends SelectClause<infer R> ? Awaited<R> : never;
}[number];

/**
 * Performs one of several channel operations, and gives the result of its block. Of those that are
 * ready, the first listed wins; the others have no effect.
 *
 * @crystal select
 * @example
 * const [words, numbers] = [new Channel<string>(), new Channel<number>()];
 * spawn(() => numbers.send(21));
 * await select(
 *   words.onReceive((word) => word.length),
 *   numbers.onReceive((number) => number * 2),
 *   timeout(5, () => 0),
 * ); // => 42
 */
export function select<Clauses extends readonly SelectClause<unknown>[]>(
  ...clauses: Clauses
): Promise<SelectResult<Clauses>>;
/**
 * The same, with a signal.
 * @crystal select
 */
export function select<Clauses extends readonly SelectClause<unknown>[]>(
  options: WaitOptions,
  ...clauses: Clauses
): Promise<SelectResult<Clauses>>;
export function select(...args: unknown[]): Promise<unknown> {
  const options = isPlainObject(args[0]) ? (args.shift() as WaitOptions) : undefined;
  return selectFrom(args as SelectClause<unknown>[], options);
}

export async function selectFrom<R>(
  clauses: readonly SelectClause<R>[],
  options: WaitOptions | undefined,
): Promise<R> {
  if (clauses.length === 0) throw new ArgumentError("Can't select from no clauses");
  const choice = choose(clauses.map(actionOf), options?.signal);
  const [index, outcome] = choice instanceof Promise ? await choice : choice;
  if (outcome === INTERRUPTED) {
    throw new Exception("BUG: Fiber was awaken from select but no action was activated");
  }
  return (clauses[index] as SelectClause<R>).handle(outcome);
}

function actionOf(clause: unknown): Action {
  if (clause instanceof SelectClause) return clause.action;
  const found = clause instanceof Promise ? "a promise" : inspect(clause);
  throw new ArgumentError(`Expected a select clause such as channel.onReceive(), not ${found}`);
}
