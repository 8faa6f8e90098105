import { type Blueprint, type Home, type State, stateOf } from "../../runtime/state.js";
import { wiring } from "../../runtime/wiring.js";
import type { PacketForWorker } from "../protocol.js";
import type { Packet } from "../values/packet.js";

interface Loan {
  readonly id: number;
  readonly state: WeakRef<State>;
  /** How often the main thread has mentioned the object. */
  count: number;
}

/** A worker's one stand-in for each shared object, for as long as anything uses it. */
export class StandIns {
  readonly #loans = new Map<number, Loan>();
  readonly #collected: FinalizationRegistry<Loan>;

  constructor(
    private readonly home: Home,
    release: (id: number, count: number) => void,
  ) {
    this.#collected = new FinalizationRegistry((loan) => {
      if (this.#loans.get(loan.id) === loan) this.#loans.delete(loan.id);
      release(loan.id, loan.count);
    });
  }

  /** Turns `state` into the stand-in for `id`. */
  add(state: State, id: number): State {
    const loan = { id, state: new WeakRef(state), count: 1 };
    state.id = id;
    state.home = this.home;
    this.#loans.set(id, loan);
    this.#collected.register(state, loan);
    return state;
  }

  incoming({ graph, shared }: PacketForWorker): Packet {
    return { graph, shared: shared.map(([id, blueprint]) => this.#find(id, blueprint)) };
  }

  #find(id: number, blueprint: Blueprint): State {
    const loan = this.#loans.get(id);
    const state = loan?.state.deref();
    if (!loan || !state) return this.add(stateOf(wiring.build(blueprint)) as State, id);
    loan.count++;
    return state;
  }
}
