import { Deque } from "../runtime/deque.js";
import { WaitList } from "../runtime/wait-list.js";

/** The outcome of an operation on a closed channel. */
export const CLOSED: unique symbol = /* @__PURE__ */ Symbol("closed");
/** The outcome of an operation that has to wait. */
export const BLOCKED: unique symbol = /* @__PURE__ */ Symbol("blocked");

/** A channel's state, and the steps that never wait. */
export class Pipe {
  readonly buffer: Deque<unknown> = new Deque();
  readonly senders: WaitList = new WaitList();
  readonly receivers: WaitList = new WaitList();
  isClosed = false;

  constructor(readonly capacity: number) {}

  /** Gives `null` when the value was taken. */
  offer(value: unknown): null | typeof CLOSED | typeof BLOCKED {
    if (this.isClosed) return CLOSED;
    const receiver = this.receivers.first;
    if (receiver !== null) receiver.wake(value);
    else if (this.buffer.size < this.capacity) this.buffer.push(value);
    else return BLOCKED;
    return null;
  }

  /** Gives the next value, `CLOSED` or `BLOCKED`. */
  take(): unknown {
    const sender = this.senders.first;
    if (sender === null) {
      if (this.buffer.size > 0) return this.buffer.shift();
      return this.isClosed ? CLOSED : BLOCKED;
    }
    sender.wake(null);
    if (this.buffer.size === 0) return sender.payload;
    const value = this.buffer.shift();
    this.buffer.push(sender.payload);
    return value;
  }

  close(): boolean {
    if (this.isClosed) return false;
    this.isClosed = true;
    this.senders.wakeAll(CLOSED);
    this.receivers.wakeAll(CLOSED);
    return true;
  }
}
