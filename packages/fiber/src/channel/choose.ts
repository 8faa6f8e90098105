import { alarmIn } from "../runtime/timers.js";
import { Waiter } from "../runtime/waiter.js";
import type { Action } from "./clause.js";
import { BLOCKED } from "./pipe.js";

/** Which action happened, and its outcome. */
export type Choice = readonly [index: number, outcome: unknown];

/** Performs exactly one of `actions`: the first that is ready, or else the first to become so. */
export function choose(
  actions: readonly Action[],
  signal: AbortSignal | null | undefined,
): Choice | Promise<Choice> {
  signal?.throwIfAborted();
  return chooseReady(actions) ?? waitForAny(actions, signal);
}

function chooseReady(actions: readonly Action[]): Choice | null {
  let fallback: Choice | null = null;
  for (let index = 0; index < actions.length; index++) {
    const action = actions[index] as Action;
    if (action.kind === "otherwise") fallback ??= [index, null];
    else if (action.kind !== "timeout") {
      const outcome = action.kind === "send" ? action.pipe.offer(action.value) : action.pipe.take();
      if (outcome !== BLOCKED) return [index, outcome];
    }
  }
  return fallback;
}

function waitForAny(
  actions: readonly Action[],
  signal: AbortSignal | null | undefined,
): Promise<Choice> {
  const waiter = new Waiter<Choice>((outcome, index) => [index, outcome]);
  actions.forEach((action, index) => {
    if (action.kind === "send") waiter.join(action.pipe.senders, action.value, index);
    else if (action.kind === "receive") waiter.join(action.pipe.receivers, null, index);
    else if (action.kind === "timeout") waiter.join(alarmIn(action.delay), null, index);
  });
  return waiter.park(signal);
}
