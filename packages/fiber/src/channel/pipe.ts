import { Deque } from "../runtime/deque.js";
import { BLOCKED, type Blueprint, Source } from "../runtime/state.js";
import { WaitList } from "../runtime/wait-list.js";
import { wiring } from "../runtime/wiring.js";

/** The outcome of an operation on a closed channel. Registered, so that it can cross threads. */
export const CLOSED: unique symbol = /* @__PURE__ */ Symbol.for("crystal-ts.closed");

type Snapshot = readonly [isClosed: boolean, values: unknown[]];

/** A channel's state, and the steps that never wait. */
export class Pipe extends Source {
  readonly senders: WaitList = new WaitList();
  readonly #buffer: Deque<unknown> = new Deque();
  readonly #capacity: number;
  #isClosed = false;

  constructor(owner: object, capacity: number) {
    super(owner);
    this.#capacity = capacity;
  }

  get blueprint(): Blueprint {
    return ["channel", this.#capacity];
  }

  override get lists(): readonly WaitList[] {
    return [this.receivers, this.senders];
  }

  /** Gives `null` when the value was taken. Not for a stand-in. */
  offer(value: unknown): null | typeof CLOSED | typeof BLOCKED {
    if (this.#isClosed) return CLOSED;
    const { receivers } = this;
    while (receivers.first !== null) if (receivers.first.wake(value)) return null;
    if (this.#buffer.size >= this.#capacity) return BLOCKED;
    this.#buffer.push(value);
    return null;
  }

  /** Gives the next value, `CLOSED` or `BLOCKED`. */
  take(): unknown {
    const buffer = this.#buffer;
    for (let sender = this.senders.first; sender !== null; sender = this.senders.first) {
      if (!sender.wake(null)) continue;
      if (buffer.size === 0) return sender.payload;
      const value = buffer.shift();
      buffer.push(sender.payload);
      return value;
    }
    if (buffer.size > 0) return buffer.shift();
    return this.#isClosed ? CLOSED : BLOCKED;
  }

  isClosed(): boolean {
    if (this.home !== null) return this.home.call(this, "isClosed");
    if (this.id !== 0) wiring.serveThreads?.();
    return this.#isClosed;
  }

  close(): boolean {
    if (this.home !== null) return this.home.call(this, "close");
    if (this.#isClosed) return false;
    this.#isClosed = true;
    this.senders.wakeAll(CLOSED);
    this.receivers.wakeAll(CLOSED);
    return true;
  }

  override snapshot(): Snapshot {
    return [this.#isClosed, this.#buffer.toArray()];
  }

  override restore([isClosed, values]: Snapshot): void {
    this.#isClosed = isClosed;
    for (const value of values) this.#buffer.push(value);
  }
}
