import { STATE } from "../runtime/state.js";
import type { WaitGroup } from "../sync/wait-group.js";
import type { Launch } from "../threads/launch.js";
import type { ExecutionContext } from "./execution-context.js";
import type { IsolatedStatus } from "./isolated-status.js";
import { knownContexts, PoolSite } from "./sites.js";

interface Ties {
  readonly end: WaitGroup;
  readonly spawnContext: ExecutionContext;
}

/** One worker thread, for one fiber. */
export class IsolatedSite extends PoolSite {
  #ties: Ties | undefined;

  protected override run(launch: Launch): void {
    const { context, end, spawnContext } = launch as Launch & Ties;
    this.#ties = { end, spawnContext };
    knownContexts.add(context);
    try {
      super.run({ ...launch, onEnd: () => knownContexts.delete(context) });
    } catch (error) {
      knownContexts.delete(context);
      throw error;
    }
  }

  ties(): Ties {
    this.#ties ??= this.home?.call<Ties>(this, "ties");
    return this.#ties as Ties;
  }

  status(): IsolatedStatus {
    if (this.home !== null) return this.home.call(this, "status");
    if (!this.ties().end[STATE].isPending()) return "shutdown";
    return this.pool.threads[0]?.isAsleep() ? "event-loop" : "running";
  }
}
