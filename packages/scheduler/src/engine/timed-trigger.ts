import { Location, Time } from "@crystal-ts/time";
import { type Clock, EPSILON, type Timing } from "../timing/timing.js";
import type { Alarm } from "./alarms.js";
import type { Target, Trigger } from "./trigger.js";

let created = 0;

/** Fires at the instants of a `Timing`. */
export class TimedTrigger implements Trigger, Alarm {
  due = Number.NaN;
  position = -1;
  readonly order = created++;
  readonly clock: Clock;
  readonly #target: Target;
  readonly #timing: Timing;
  readonly #catchesUp: boolean;
  #state: "new" | "waiting" | "running" = "new";
  /** The instants up to this one have had their run. */
  #servedUntil = Number.NEGATIVE_INFINITY;

  constructor(target: Target, timing: Timing, catchesUp: boolean) {
    this.clock = timing.clock;
    this.#target = target;
    this.#timing = timing;
    this.#catchesUp = catchesUp;
  }

  get nextRun(): Time | null {
    const now = this.#target.alarms.now(this.clock);
    const due = this.#upcoming(now);
    if (due === null) return null;
    const instant = this.clock === "wall" ? due : Math.round(Date.now() + due - now);
    return Time.unixMs(instant).in(this.#timing.location ?? Location.local);
  }

  resume(now: number): void {
    if (this.#state !== "new") return;
    const start = this.clock === "wall" ? this.#target.alarms.now("wall") : now;
    this.#waitFor(this.#timing.start(start));
  }

  pause(): void {}

  ring(): void {
    this.#target.fire();
  }

  willRun(): void {
    this.#state = "running";
    // A late run stands for every instant that it is late for.
    const now = this.#target.alarms.now(this.clock);
    this.#servedUntil = this.#catchesUp ? this.due : Math.max(this.due, now);
  }

  didRun(wantsRetry: boolean): void {
    const now = this.#target.alarms.now(this.clock);
    this.#waitFor(this.#following(now) ?? (wantsRetry ? now : null));
  }

  dispose(): void {
    this.#target.alarms.remove(this);
  }

  dueAfterSetback(now: number): number {
    return Math.min(this.due, this.#firstUnserved(now, now) ?? this.due);
  }

  #upcoming(now: number): number | null {
    if (this.#state === "waiting") return this.due;
    if (this.#state === "running") return this.#following(now);
    return this.clock === "wall" ? this.#timing.after(now) : null;
  }

  /** The instant to wait for when a run ends at `now`. One that falls on `now` is not missed. */
  #following(now: number): number | null {
    return this.#firstUnserved(this.#catchesUp ? this.#servedUntil : now - 2 * EPSILON, now);
  }

  #firstUnserved(from: number, now: number): number | null {
    // A clock that goes back this far was wrong before, and runs made by it do not count.
    const isForgotten = this.#servedUntil - now > this.#timing.memory;
    return this.#timing.after(isForgotten ? now : Math.max(from, this.#servedUntil));
  }

  #waitFor(due: number | null): void {
    if (due === null) {
      this.#target.cancel();
      return;
    }
    this.#state = "waiting";
    this.due = due;
    this.#target.alarms.add(this);
  }
}
