import { EPSILON, type Timing } from "./timing.js";

/** Run n is due at start + n × length. It is computed afresh each time, so no error adds up. */
export class Interval implements Timing {
  readonly clock = "monotonic";
  readonly location = null;
  readonly memory = Number.POSITIVE_INFINITY;
  #start = 0;

  constructor(
    readonly length: number,
    readonly runsAtStart: boolean,
  ) {}

  start(now: number): number {
    this.#start = now;
    return this.runsAtStart ? now : now + this.length;
  }

  after(instant: number): number {
    const elapsedRuns = Math.floor((instant - this.#start + EPSILON) / this.length);
    return this.#start + (elapsedRuns + 1) * this.length;
  }
}

/** One run, `length` milliseconds after the start. */
export function delay(length: number): Timing {
  return {
    clock: "monotonic",
    location: null,
    memory: Number.POSITIVE_INFINITY,
    start: (now) => now + length,
    after: () => null,
  };
}
