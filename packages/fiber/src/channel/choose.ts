import { BLOCKED } from "../runtime/state.js";
import { alarmIn } from "../runtime/timers.js";
import type { WaitList } from "../runtime/wait-list.js";
import { Waiter } from "../runtime/waiter.js";
import { wiring } from "../runtime/wiring.js";
import { share } from "../threads/values/share.js";
import type { Action, Transfer } from "./clause.js";

/** Which action happened, and its outcome. */
export type Choice = readonly [index: number, outcome: unknown];

/** Performs exactly one of `actions`: the first that is ready, or else the first to become so. */
export function choose(
  actions: readonly Action[],
  signal: AbortSignal | null | undefined,
): Choice | Promise<Choice> {
  signal?.throwIfAborted();
  if (actions.some(isShared)) {
    if (wiring.home) return wiring.home.choose(actions, signal);
    // Checked now, while the sender can still be told.
    for (const action of actions) if (isShared(action) && "value" in action) share(action.value);
    // A fiber that polls may never let the event loop deliver what a worker has sent.
    if (actions.some(({ kind }) => kind === "otherwise")) wiring.serveThreads?.();
  }
  return chooseReady(actions) ?? joinAll(actions).park(signal);
}

/** Performs one action, and gives its outcome. */
export async function perform(
  action: Transfer,
  signal: AbortSignal | null | undefined,
): Promise<unknown> {
  return (await choose([action], signal))[1];
}

export function isShared(action: Action): action is Transfer {
  return "target" in action && action.target.id !== 0;
}

/** Gives the outcome, or `BLOCKED`. */
export function attempt(action: Transfer): unknown {
  return action.kind === "send" ? action.target.offer(action.value) : action.target.take();
}

export function listOf(action: Transfer): WaitList {
  return action.kind === "send" ? action.target.senders : action.target.receivers;
}

export function chooseReady(
  actions: readonly Action[],
  tryOne: typeof attempt = attempt,
): Choice | null {
  let fallback: Choice | null = null;
  for (let index = 0; index < actions.length; index++) {
    const action = actions[index] as Action;
    if (action.kind === "otherwise") fallback ??= [index, null];
    else if (action.kind !== "timeout") {
      const outcome = tryOne(action);
      if (outcome !== BLOCKED) return [index, outcome];
    }
  }
  return fallback;
}

/** A waiter on the lists of all the actions that this thread decides. */
export function joinAll(actions: readonly Action[]): Waiter<Choice> {
  const waiter = new Waiter<Choice>((outcome, index) => [index, outcome]);
  actions.forEach((action, index) => {
    if (action.kind === "timeout") waiter.join(alarmIn(action.delay), null, index);
    else if (action.kind !== "otherwise" && action.target.home === null) {
      waiter.join(listOf(action), action.kind === "send" ? action.value : null, index);
    }
  });
  return waiter;
}
