import { attempt, type Choice, chooseReady, isShared, joinAll } from "../../channel/choose.js";
import type { Action, Transfer } from "../../channel/clause.js";
import { BLOCKED, type Home, type State } from "../../runtime/state.js";
import type { Waiter } from "../../runtime/waiter.js";
import { poll, post } from "../post.js";
import type {
  Answer,
  Bid,
  PacketForMain,
  PacketForWorker,
  Requests,
  ToMain,
  WorkerSetup,
} from "../protocol.js";
import type { Packet } from "../values/packet.js";
import { share } from "../values/share.js";
import { unpack } from "../values/unpack.js";
import { StandIns } from "./stand-ins.js";

/**
 * A worker's line to the main thread. Requests block, so that an operation that needs no waiting
 * switches no fiber, and `close` and `done` stay synchronous.
 */
export class Uplink implements Home {
  readonly #standIns = new StandIns(this, (id, count) => this.tell({ kind: "release", id, count }));
  /** The objects are listed only to keep them from being collected during the wait. */
  readonly #waits = new Map<number, { waiter: Waiter<unknown>; objects: object[] }>();
  readonly #waitIds = new WeakMap<object, number>();
  #lastWait = 0;

  constructor(private readonly setup: WorkerSetup) {}

  tell(message: ToMain): void {
    post(this.setup.port, message);
  }

  receive(packet: PacketForWorker): Packet {
    return this.#standIns.incoming(packet);
  }

  call<T>(state: State, method: string, ...args: unknown[]): T {
    return this.#request("call", state.owner, method, args) as T;
  }

  choose(actions: readonly Action[], signal?: AbortSignal | null): Choice | Promise<Choice> {
    const bids = shareOffers(actions);
    const hasLocal = actions.some((action) => "target" in action && !isShared(action));
    const fallback = actions.findIndex(({ kind }) => kind === "otherwise");
    // The first listed wins, so with channels on both sides they are tried one by one.
    if (hasLocal || fallback >= 0) {
      const ready = chooseReady(actions, (action) => this.#attemptOne(action));
      if (ready !== null) return ready;
    }
    const wait = ++this.#lastWait;
    const ready = this.#request("attempt", bids, wait);
    if (ready !== null) return ready;
    const waiter = joinAll(actions);
    this.#track(wait, waiter as Waiter<unknown>, bids);
    return waiter.park(signal);
  }

  adopt(states: readonly State[]): void {
    const snapshots = states.map((state) => state.snapshot());
    const ids = this.#request(
      "create",
      states.map(({ blueprint }) => blueprint),
    );
    for (const [index, state] of states.entries()) this.#standIns.add(state, ids[index] as number);
    for (const [index, state] of states.entries()) {
      this.call(state, "restore", snapshots[index]);
      this.#moveWaiters(state);
    }
  }

  /** The main thread has ended a wait. */
  wake(wait: number, choice: number, answer: Answer): void {
    const waiter = this.#waits.get(wait)?.waiter as Waiter<unknown>;
    this.#waits.delete(wait);
    waiter.withdraw = null;
    try {
      waiter.wake(this.#open(answer), choice);
    } catch (error) {
      waiter.fail(error);
    }
  }

  /** Gives the value, or raises the exception. */
  #open({ isError, packet }: Answer): unknown {
    const value = unpack(this.receive(packet));
    if (isError) throw value;
    return value;
  }

  #attemptOne(action: Transfer): unknown {
    if (action.target.home === null) return attempt(action);
    const ready = this.#request("attempt", [bidOf(action, 0)], null);
    return ready === null ? BLOCKED : ready[1];
  }

  /** The old tickets stay in the stand-in's lists, which nothing reads any more. */
  #moveWaiters({ lists, owner }: State): void {
    for (const [side, list] of lists.entries()) {
      for (const { waiter, choice, payload } of list) {
        const known = this.#waitIds.get(waiter);
        const wait = known ?? ++this.#lastWait;
        const bid: Bid = [choice, owner, side > 0, payload];
        this.#request("join", bid, wait, known === undefined);
        if (known === undefined) this.#track(wait, waiter as Waiter<unknown>, [bid]);
        else this.#waits.get(wait)?.objects.push(bid);
      }
    }
  }

  #track(wait: number, waiter: Waiter<unknown>, objects: object[]): void {
    this.#waits.set(wait, { waiter, objects });
    this.#waitIds.set(waiter, wait);
    waiter.withdraw = () => this.#request("withdraw", wait) && this.#waits.delete(wait);
  }

  #request<Name extends keyof Requests>(
    name: Name,
    ...args: Parameters<Requests[Name]>
  ): ReturnType<Requests[Name]> {
    const { answers, bell } = this.setup;
    const packet = forMain(share(args));
    Atomics.store(bell, 0, 0);
    this.tell({ kind: "request", name, args: packet });
    while (Atomics.load(bell, 0) === 0) Atomics.wait(bell, 0, 0);
    return this.#open(poll<Answer>(answers) as Answer) as ReturnType<Requests[Name]>;
  }
}

export function forMain({ graph, shared }: Packet): PacketForMain {
  return { graph, shared: shared.map(({ id }) => id) };
}

function bidOf(action: Transfer, choice: number): Bid {
  const isSend = action.kind === "send";
  return [choice, action.target.owner, isSend, isSend ? action.value : null];
}

/** The bids on shared objects. An offered value may be another of the channels, and share it. */
function shareOffers(actions: readonly Action[]): Bid[] {
  const bids = actions.flatMap((action, choice) =>
    isShared(action) ? [bidOf(action, choice)] : [],
  );
  if (bids.length === actions.length) return bids;
  share(bids);
  return actions.filter(isShared).length > bids.length ? shareOffers(actions) : bids;
}
