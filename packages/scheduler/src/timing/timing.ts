import type { Location } from "@crystal-ts/time";

/** `performance.now()`, which never jumps, or `Date.now()`. Both count milliseconds. */
export type Clock = "monotonic" | "wall";

/** Instants this close are the same one, whatever rounding has done to them. */
export const EPSILON = 1e-3;

/** When a task is due, as instants on one clock. */
export interface Timing {
  readonly clock: Clock;
  /** The zone in which to show its instants, if not the local one. */
  readonly location: Location | null;
  /** How far the clock may be set back behind a run without repeating that run. */
  readonly memory: number;
  /** The first instant of a task that starts at `now`, if it has one. */
  start(now: number): number | null;
  /** The first instant later than `instant`, if there is one. */
  after(instant: number): number | null;
}
