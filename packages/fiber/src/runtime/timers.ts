// Crystal looks at its timers only when no fiber is ready, and resumes those that are due together
// newest first. It is quick enough that equal waits begun in one burst of work always are.
// JavaScript is not, so such waits share one alarm here, which keeps that order on any machine.
import { setTimeout as realTimer, setImmediate, clearTimeout as stopRealTimer } from "node:timers";
import { ArgumentError, type Duration, inspect } from "@crystal-ts/core";
import { toMilliseconds } from "@crystal-ts/core/internal";
import { Heap } from "./heap.js";
import { hasReadyFibers } from "./run-queue.js";
import { type Ticket, WaitList } from "./wait-list.js";

// All in milliseconds.
const LONGEST_BURST = 10;
export const LONGEST_HOST_DELAY: number = 2 ** 31 - 1;
const HOST_TIMER_ERROR = 2;
const NANOSECOND = 1e-6;

/** The waits begun in one turn of the event loop. */
interface Burst {
  readonly start: number;
  end: number;
  readonly alarms: Map<number, Alarm>;
}

let burst: Burst | null = null;
/** Alarms with no delay, oldest first. */
const yields = /* @__PURE__ */ new Set<Alarm>();
/** Alarms whose host timer has fired. */
const ringing = /* @__PURE__ */ new Heap<Alarm>();
let isPollScheduled = false;
let retry: NodeJS.Timeout | undefined;

class Alarm extends WaitList {
  readonly #setAt: number;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly burst: Burst,
    readonly delay: number,
  ) {
    super();
    this.#setAt = burst.end;
    if (delay > 0) this.#count(Math.ceil(delay - NANOSECOND));
    else yields.add(this);
  }

  get deadline(): number {
    return this.burst.end + this.delay;
  }

  /** How long is left at `now`, once the host timer has fired. */
  remaining(now: number): number {
    const left = this.deadline - now;
    // Any earlier than this, the timer is a fake one that the clock does not follow.
    const isPlausible = left <= this.burst.end - this.#setAt + HOST_TIMER_ERROR;
    return isPlausible && left > NANOSECOND ? left : 0;
  }

  /** Wakes its waiters, newest first. */
  ring(): void {
    while (this.last !== null) this.last.wake();
  }

  override remove(ticket: Ticket): void {
    super.remove(ticket);
    if (this.first !== null) return;
    clearTimeout(this.#timer);
    yields.delete(this);
    this.burst.alarms.delete(this.delay);
  }

  #count(milliseconds: number): void {
    const step = Math.min(milliseconds, LONGEST_HOST_DELAY);
    this.#timer = setTimeout(() => {
      if (step < milliseconds) return this.#count(milliseconds - step);
      burst = null;
      ringing.push(this);
      schedulePoll();
    }, step);
  }
}

/** Checks a duration, and gives it in milliseconds. */
export function delayOf(duration: Duration): number {
  const delay = duration == null ? Number.NaN : toMilliseconds(duration);
  if (!Number.isNaN(delay)) return delay;
  throw new ArgumentError(`Expected a Span or a number of seconds, not ${inspect(duration)}`);
}

/** The list that is woken `delay` milliseconds from now. The caller must join it. */
export function alarmIn(delay: number): WaitList {
  const now = performance.now();
  if (burst === null || now < burst.start || now > burst.start + LONGEST_BURST) {
    burst = { start: now, end: now, alarms: new Map() };
    schedulePoll();
  }
  burst.end = now;
  let alarm = burst.alarms.get(delay);
  if (alarm === undefined) {
    alarm = new Alarm(burst, delay);
    burst.alarms.set(delay, alarm);
  }
  return alarm;
}

function schedulePoll(): void {
  if (isPollScheduled) return;
  isPollScheduled = true;
  setImmediate(poll);
}

function poll(): void {
  isPollScheduled = false;
  if (hasReadyFibers()) {
    schedulePoll();
    return;
  }
  burst = null;
  stopRealTimer(retry);
  for (const alarm of [...yields].reverse()) alarm.ring();
  ringEarliest();
}

/** One at a time: however late they all are, what a timer sets off comes before the next timer. */
function ringEarliest(): void {
  while (ringing.first?.first === null) ringing.dropFirst();
  const alarm = ringing.first;
  if (alarm === undefined) return;
  const remaining = alarm.remaining(performance.now());
  if (remaining > 0) {
    retry = realTimer(schedulePoll, Math.ceil(remaining));
    return;
  }
  ringing.dropFirst();
  alarm.ring();
  if (ringing.first !== undefined) schedulePoll();
}
