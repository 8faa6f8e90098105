import type { Duration } from "@crystal-ts/core";
import type { Location } from "@crystal-ts/time";

/** The options of a `Scheduler` or a `Runner`. */
export interface SchedulerOptions {
  /** The longest that a change of the wall clock, or a suspend, goes unnoticed: 30 seconds. */
  readonly clockCheckInterval?: Duration | undefined;
}

/** The options of every task. */
export interface TaskOptions {
  /** Cancels the task. */
  readonly signal?: AbortSignal | null | undefined;
}

/** The options of every task that repeats by a clock. */
export interface RepeatOptions extends TaskOptions {
  /** Makes up for each missed run, one after the other, instead of skipping it. */
  readonly catchUp?: boolean | undefined;
}

/** The options of a task that repeats at an interval. */
export interface IntervalOptions extends RepeatOptions {
  /** Also runs at the start, instead of one interval after it. */
  readonly firstRun?: boolean | undefined;
}

/** The options of every task that follows the calendar. */
export interface CalendarOptions extends RepeatOptions {
  /** The time zone or its name. The local one by default. */
  readonly location?: Location | string | undefined;
}
