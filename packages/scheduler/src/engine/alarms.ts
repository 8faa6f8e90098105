import { type Clock, EPSILON } from "../timing/timing.js";
import { Heap, type HeapItem } from "./heap.js";

export interface Alarm extends HeapItem {
  readonly clock: Clock;
  ring(): void;
  /** When it is due, now that the wall clock has been set back to `now`. */
  dueAfterSetback(now: number): number;
}

const LONGEST_HOST_DELAY = 2 ** 31 - 1;

/** Any number of alarms, on either clock, behind one host timer. */
export class Alarms {
  readonly #monotonic = new Heap<Alarm>();
  readonly #wall = new Heap<Alarm>();
  readonly #wallCheckInterval: number;
  #latestWall = Number.NEGATIVE_INFINITY;
  #isPaused = true;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** When the timer fires, on the monotonic clock. */
  #timerDue = Number.POSITIVE_INFINITY;

  /** Host timers ignore the wall clock, so it is read at least every `wallCheckInterval` ms. */
  constructor(wallCheckInterval: number) {
    this.#wallCheckInterval = wallCheckInterval;
  }

  /** Reads a clock. If the wall clock has gone back, its alarms are worked out again. */
  now(clock: Clock): number {
    if (clock === "monotonic") return performance.now();
    const now = Date.now();
    if (now < this.#latestWall) {
      for (const alarm of this.#wall.toArray()) {
        this.#wall.remove(alarm);
        alarm.due = alarm.dueAfterSetback(now);
        this.#wall.add(alarm);
      }
    }
    this.#latestWall = now;
    return now;
  }

  add(alarm: Alarm): void {
    const heap = this.#heapOf(alarm);
    heap.add(alarm);
    if (heap.first === alarm) this.#setTimer();
  }

  /** The timer is left to fire for nothing, which is cheaper than moving it each time. */
  remove(alarm: Alarm): void {
    this.#heapOf(alarm).remove(alarm);
    if (this.#monotonic.first === undefined && this.#wall.first === undefined) this.#clearTimer();
  }

  resume(): void {
    this.#isPaused = false;
    this.#setTimer();
  }

  pause(): void {
    this.#isPaused = true;
    this.#clearTimer();
  }

  /** Rings every alarm that is due, the longest overdue first. */
  ringDue(): void {
    const [monotonic, wall] = [this.now("monotonic"), this.now("wall")];
    for (;;) {
      const monotonicWait = waitIn(this.#monotonic, monotonic);
      const wallWait = waitIn(this.#wall, wall);
      if (Math.min(monotonicWait, wallWait) > 0) return;
      const alarm = (monotonicWait <= wallWait ? this.#monotonic : this.#wall).first as Alarm;
      this.remove(alarm);
      alarm.ring();
    }
  }

  #heapOf({ clock }: Alarm): Heap<Alarm> {
    return clock === "wall" ? this.#wall : this.#monotonic;
  }

  /** Makes sure that the timer fires no later than it has to. */
  #setTimer(): void {
    if (this.#isPaused) return;
    const now = this.now("monotonic");
    let wait = waitIn(this.#monotonic, now);
    if (this.#wall.first !== undefined) {
      wait = Math.min(wait, waitIn(this.#wall, this.now("wall")), this.#wallCheckInterval);
    }
    if (wait === Number.POSITIVE_INFINITY) return;
    wait = Math.min(Math.max(0, Math.ceil(wait)), LONGEST_HOST_DELAY);
    if (now + wait >= this.#timerDue) return;
    this.#clearTimer();
    this.#timerDue = now + wait;
    this.#timer = setTimeout(() => {
      this.#clearTimer();
      this.ringDue();
      this.#setTimer();
    }, wait);
  }

  #clearTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#timerDue = Number.POSITIVE_INFINITY;
  }
}

function waitIn({ first }: Heap<Alarm>, now: number): number {
  return first === undefined ? Number.POSITIVE_INFINITY : first.due - now - EPSILON;
}
