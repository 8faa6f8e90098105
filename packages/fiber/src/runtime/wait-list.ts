/** What can be done to a waiting fiber. The first call wins, and takes it off all its lists. */
export interface Wakeable {
  /** Whether the fiber is on a worker thread. */
  readonly isRemote: boolean;
  /** `choice` tells which of its tickets was drawn. Gives `false` if the wait was over already. */
  wake(outcome: unknown, choice: number): boolean;
  fail(error: unknown): void;
}

/** A waiter's place in one list. A `select` holds several. */
export class Ticket {
  previous: Ticket | null = null;
  next: Ticket | null = null;

  constructor(
    readonly list: WaitList,
    readonly waiter: Wakeable,
    readonly choice: number,
    /** The value that a sender offers. */
    readonly payload: unknown,
    /** The same waiter's previous ticket. */
    readonly sibling: Ticket | null,
  ) {}

  wake(outcome?: unknown): boolean {
    return this.waiter.wake(outcome, this.choice);
  }

  /** Takes this ticket and its siblings off their lists. */
  leaveAll(): void {
    for (let ticket: Ticket | null = this; ticket !== null; ticket = ticket.sibling) {
      ticket.list.remove(ticket);
    }
  }
}

/** A queue of waiters, any of which can leave in constant time. */
export class WaitList {
  first: Ticket | null = null;
  last: Ticket | null = null;
  /** What a waiter raises in place of waiting here. */
  fault: Error | null = null;

  insert(ticket: Ticket, before: Ticket | null): void {
    const after = before === null ? this.last : before.previous;
    ticket.previous = after;
    ticket.next = before;
    if (after === null) this.first = ticket;
    else after.next = ticket;
    if (before === null) this.last = ticket;
    else before.previous = ticket;
  }

  remove({ previous, next }: Ticket): void {
    if (previous === null) this.first = next;
    else previous.next = next;
    if (next === null) this.last = previous;
    else next.previous = previous;
  }

  wakeAll(outcome?: unknown): void {
    while (this.first !== null) this.first.wake(outcome);
  }

  /** Fails every waiter, now and later. */
  break(fault: Error): void {
    this.fault ??= fault;
    while (this.first !== null) this.first.waiter.fail(fault);
  }

  *[Symbol.iterator](): Iterator<Ticket> {
    for (let ticket = this.first; ticket !== null; ticket = ticket.next) yield ticket;
  }
}
