import { attempt, listOf } from "../../channel/choose.js";
import type { Transfer } from "../../channel/clause.js";
import type { Pipe } from "../../channel/pipe.js";
import { BLOCKED, type Blueprint, type State, stateOf } from "../../runtime/state.js";
import { Ticket, type Wakeable } from "../../runtime/wait-list.js";
import { wiring } from "../../runtime/wiring.js";
import { Latch } from "../../sync/latch.js";
import type { Bid, Requests } from "../protocol.js";
import { publish } from "../values/share.js";
import type { Loans } from "./loans.js";

/** Tells the worker how a wait ended: with what `outcome` gives, or raises. */
type Notify = (wait: number, choice: number, outcome: () => unknown) => void;

/** A wait on the main thread in place of a worker's fiber. */
interface Delegate extends Wakeable {
  tickets: Ticket | null;
  /** What it waits for, by choice. */
  readonly targets: Map<number, State>;
}

/** Acts on the shared objects for one worker. */
export class Agent implements Requests {
  readonly #waits = new Map<number, Delegate>();

  constructor(
    private readonly loans: Loans,
    private readonly notify: Notify,
  ) {}

  get isWaiting(): boolean {
    return this.#waits.size > 0;
  }

  call(owner: object, method: string, args: unknown[]): unknown {
    const state = stateOf(owner) as State;
    return Reflect.apply(Reflect.get(state, method), state, args);
  }

  create(blueprints: readonly Blueprint[]): number[] {
    const states = blueprints.map((blueprint) => stateOf(wiring.build(blueprint)) as State);
    publish(states);
    for (const state of states) {
      this.loans.lend(state);
      // A lock that moves here while it is held, is held by the worker that made it.
      this.#noteHolder(state);
    }
    return states.map(({ id }) => id);
  }

  attempt(bids: readonly Bid[], wait: number | null): readonly [number, unknown] | null {
    for (const bid of bids) {
      const transfer = transferOf(bid);
      const outcome = attempt(transfer);
      if (outcome === BLOCKED) continue;
      this.#noteHolder(transfer.target);
      return [bid[0], outcome];
    }
    if (wait === null) return null;
    const fault = bids.map((bid) => listOf(transferOf(bid)).fault).find((each) => each !== null);
    if (fault !== undefined) throw fault;
    bids.forEach((bid, index) => {
      this.join(bid, wait, index === 0);
    });
    return null;
  }

  join(bid: Bid, wait: number, isNew: boolean): void {
    const delegate = isNew ? this.#begin(wait) : this.#waits.get(wait);
    if (delegate === undefined) return;
    const [choice, , , value] = bid;
    const transfer = transferOf(bid);
    const list = listOf(transfer);
    delegate.targets.set(choice, transfer.target);
    delegate.tickets = new Ticket(list, delegate, choice, value, delegate.tickets);
    list.insert(delegate.tickets, null);
  }

  withdraw(wait: number): boolean {
    this.#waits.get(wait)?.tickets?.leaveAll();
    return this.#waits.delete(wait);
  }

  withdrawAll(): void {
    for (const wait of this.#waits.keys()) this.withdraw(wait);
  }

  #begin(wait: number): Delegate {
    const delegate: Delegate = {
      isRemote: true,
      tickets: null,
      targets: new Map(),
      wake: (outcome, choice) => {
        this.withdraw(wait);
        this.#noteHolder(delegate.targets.get(choice));
        this.notify(wait, choice, () => outcome);
        return true;
      },
      fail: (error) => {
        this.withdraw(wait);
        this.notify(wait, 0, () => {
          throw error;
        });
      },
    };
    this.#waits.set(wait, delegate);
    return delegate;
  }

  #noteHolder(state: State | undefined): void {
    if (state instanceof Latch) state.holder = this;
  }
}

function transferOf([, owner, isSend, value]: Bid): Transfer {
  const target = stateOf(owner) as Pipe;
  return isSend ? { kind: "send", target, value } : { kind: "receive", target };
}
