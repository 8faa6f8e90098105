// Whatever threads share lives on the main thread. A worker's object is a stand-in that asks there.
import type { Choice } from "../channel/choose.js";
import type { Action } from "../channel/clause.js";
import { WaitList } from "./wait-list.js";

/** The key under which a public object keeps its `State`. */
export const STATE: unique symbol = /* @__PURE__ */ Symbol("state");

/** The outcome of an operation that has to wait. */
export const BLOCKED: unique symbol = /* @__PURE__ */ Symbol("blocked");

/** What it takes to make an empty object of the same sort on another thread. */
export type Blueprint =
  | readonly ["channel", capacity: number]
  | readonly ["mutex", type: number]
  | readonly ["wait group"]
  | readonly ["default"]
  | readonly ["concurrent" | "parallel" | "isolated", name: string];

/** The main thread, as a worker sees it. */
export interface Home {
  /** Calls a method of the real object, and blocks until it returns. */
  call<T>(state: State, method: string, ...args: unknown[]): T;
  /** `choose`, for actions of which some are on stand-ins. */
  choose(actions: readonly Action[], signal?: AbortSignal | null): Choice | Promise<Choice>;
  /** Hands these objects over, and makes them stand-ins. */
  adopt(states: readonly State[]): void;
}

/** The inside of an object that can cross threads. */
export abstract class State {
  /** The same on every thread, and 0 until the object is shared. */
  id = 0;
  /** Set in a stand-in. */
  home: Home | null = null;

  constructor(readonly owner: object) {}

  abstract get blueprint(): Blueprint;

  /** The lists that fibers wait in. */
  get lists(): readonly WaitList[] {
    return [];
  }

  /** What `restore` needs to turn an empty object into this one. */
  snapshot(): unknown {
    return null;
  }

  restore(_snapshot: unknown): void {}

  /** Makes every wait raise, because `culprit`, which might have ended it, is gone. */
  break(fault: Error, _culprit?: object): void {
    for (const list of this.lists) list.break(fault);
  }
}

/** Something that a fiber can wait for. */
export abstract class Source extends State {
  readonly receivers: WaitList = new WaitList();

  override get lists(): readonly WaitList[] {
    return [this.receivers];
  }

  /** Gives what was waited for, or `BLOCKED`. Not for a stand-in. */
  abstract take(): unknown;
}

export function stateOf(value: object): State | undefined {
  return (value as { [STATE]?: State })[STATE];
}
