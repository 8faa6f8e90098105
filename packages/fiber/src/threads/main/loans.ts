import type { State } from "../../runtime/state.js";
import type { PacketForMain, PacketForWorker } from "../protocol.js";
import type { Packet } from "../values/packet.js";
import { unpack } from "../values/unpack.js";

/** The objects that one worker has stand-ins for. Each is kept alive until the worker lets go. */
export class Loans {
  /** Those that the worker's present jobs have touched. */
  readonly inUse: Set<State> = new Set();
  readonly #byId = new Map<number, { readonly state: State; count: number }>();

  lend(state: State): void {
    const loan = this.#byId.get(state.id) ?? { state, count: 0 };
    loan.count++;
    this.#byId.set(state.id, loan);
    this.inUse.add(state);
  }

  /** Counting covers a mention that was on its way while the stand-in was collected. */
  release(id: number, count: number): void {
    const loan = this.#byId.get(id);
    if (loan === undefined) return;
    loan.count -= count;
    if (loan.count > 0) return;
    this.#byId.delete(id);
    this.inUse.delete(loan.state);
  }

  outgoing({ graph, shared }: Packet): PacketForWorker {
    for (const state of shared) this.lend(state);
    return { graph, shared: shared.map(({ id, blueprint }) => [id, blueprint]) };
  }

  incoming({ graph, shared: ids }: PacketForMain): unknown {
    const shared = ids.map((id) => this.#byId.get(id)?.state as State);
    for (const state of shared) this.inUse.add(state);
    return unpack({ graph, shared });
  }
}
