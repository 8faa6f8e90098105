// What each kind of channel operation makes of its outcome.
import { Exception } from "@crystal-ts/core";
import { INTERRUPTED } from "../runtime/waiter.js";
import { ClosedError } from "./closed-error.js";
import { CLOSED } from "./pipe.js";

function valueOrClosed(outcome: unknown): unknown {
  if (outcome !== INTERRUPTED) return outcome;
  throw new Exception("BUG: Fiber was awaken without channel delivery state set");
}

export function valueOrThrow<T>(outcome: unknown): T {
  if (valueOrClosed(outcome) === CLOSED) throw new ClosedError();
  return outcome as T;
}

export function valueOrNull<T>(outcome: unknown): T | null {
  return valueOrClosed(outcome) === CLOSED ? null : (outcome as T);
}

export function iteratorResult<T>(outcome: unknown): IteratorResult<T, undefined> {
  if (valueOrClosed(outcome) === CLOSED) return { done: true, value: undefined };
  return { done: false, value: outcome as T };
}
