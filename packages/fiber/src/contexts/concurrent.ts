import { ArgumentError } from "@crystal-ts/core";
import { STATE } from "../runtime/state.js";
import { Parallel } from "./parallel.js";
import { LocalSite } from "./sites.js";

/**
 * A named group of fibers that take turns on the thread that made it, so they may be closures.
 *
 * @crystal Fiber::ExecutionContext::Concurrent
 * @example
 * const names = new Channel<string>();
 * new Concurrent("web").spawn(() => names.send(ExecutionContext.current.name));
 * await names.receive(); // => "web"
 */
export class Concurrent extends Parallel {
  static override readonly crystalName: string = "Fiber::ExecutionContext::Concurrent";

  /**
   * A context called `name`.
   * @crystal Fiber::ExecutionContext::Concurrent.new
   */
  constructor(name: string) {
    super(name, 1);
    this[STATE] = new LocalSite(this, ["concurrent", name], 1);
  }

  /**
   * Always raises.
   * @crystal Fiber::ExecutionContext::Concurrent#resize
   */
  override resize(_maximum: number): void {
    throw new ArgumentError("Can't resize a concurrent context");
  }
}
