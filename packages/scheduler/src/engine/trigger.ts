import type { Time } from "@crystal-ts/time";
import type { Alarms } from "./alarms.js";

/** What a trigger acts on: a task, as its engine presents it. */
export interface Target {
  readonly alarms: Alarms;
  /** Asks for one run. */
  fire(): void;
  cancel(): void;
}

/** Decides when a task runs. After each `fire` it stays quiet until `didRun`. */
export interface Trigger {
  readonly nextRun: Time | null;
  /** The engine starts or starts again, at `now` on the monotonic clock. */
  resume(now: number): void;
  /** The engine stops. */
  pause(): void;
  willRun(): void;
  /** With `wantsRetry`, a run that would be the last is followed by another at once. */
  didRun(wantsRetry: boolean): void;
  /** The task is cancelled. */
  dispose(): void;
}
