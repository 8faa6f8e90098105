// What the kinds of context have in common.
import { ArgumentError, className, inspect } from "@crystal-ts/core";
import { referencePrefix } from "@crystal-ts/core/internal";
import type { ExecutionContext } from "./execution-context.js";
import type { Order } from "./order.js";

export function checkName(name: string): string {
  if (typeof name === "string") return name;
  throw new ArgumentError(`Expected a name for the execution context, not ${inspect(name)}`);
}

export function refuseSameThread(context: ExecutionContext, { options }: Order): void {
  if (!options.sameThread) return;
  throw new ArgumentError(
    `${className(context.constructor)}#spawn doesn't support same_thread:true`,
  );
}

export function describe(context: ExecutionContext): string {
  return `${referencePrefix(context)} ${context.name}>`;
}
