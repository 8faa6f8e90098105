import { Exception, toS } from "@crystal-ts/core";
import type { ExecutionContext } from "../contexts/execution-context.js";
import type { Order } from "../contexts/order.js";
import { reportUnhandled } from "../runtime/program.js";
import { STATE, type State } from "../runtime/state.js";
import { WaitGroup } from "../sync/wait-group.js";
import { describeJob } from "./jobs/module-job.js";
import type { Assignment } from "./protocol.js";
import { ThreadError } from "./thread-error.js";

/** A fiber on its way to another thread. */
export interface Launch extends Assignment {
  readonly args: readonly unknown[];
  /** Pending until the fiber ends, and broken by an isolated fiber's exception. */
  readonly end: WaitGroup;
  readonly group: WaitGroup | null;
  /** Added on the main thread. */
  readonly onEnd?: () => void;
}

/** What a fiber raised. */
export interface Failure {
  readonly error: unknown;
}

/** Only its own fiber decides a launch's `end`, whoever else was watching it. */
const ends = /* @__PURE__ */ new WeakSet<State>();

export function launchOf({ options, job, args, group }: Order, context: ExecutionContext): Launch {
  const name = options.name ?? null;
  return { name, job: describeJob(job), args, context, end: new WaitGroup(1), group };
}

export function begin({ end }: Launch): void {
  ends.add(end[STATE]);
}

/**
 * Records the end of a fiber. One that failed for a reason unknown to Crystal breaks the objects
 * it `held`, so that nobody waits for it forever. `thread` is given if no other job is left there.
 */
export function finish(
  { name, context, end, group, onEnd }: Launch,
  failure: Failure | null,
  held: Iterable<State>,
  thread?: object,
): void {
  onEnd?.();
  if (failure?.error instanceof ThreadError) abandon(held, failure.error, thread);
  if (failure !== null && context.isIsolated) {
    end[STATE].break((failure.error as Error | null) ?? new Exception(toS(failure.error)));
    return;
  }
  if (failure !== null) reportUnhandled(failure.error, name);
  end.done();
  try {
    group?.done();
  } catch (error) {
    reportUnhandled(error, name);
  }
}

export function abandon(held: Iterable<State>, fault: Error, thread?: object): void {
  for (const state of held) if (!ends.has(state)) state.break(fault, thread);
}
