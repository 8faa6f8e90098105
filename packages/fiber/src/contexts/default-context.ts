import { STATE } from "../runtime/state.js";
import { Parallel } from "./parallel.js";
import { LocalSite } from "./sites.js";

let instance: Parallel | undefined;

/** As in Crystal 1.21 it is a `Parallel`, but its fibers stay on the main thread. */
export function defaultContext(): Parallel {
  if (instance === undefined) {
    instance = new Parallel("DEFAULT", 1);
    instance[STATE] = new LocalSite(instance, ["default"], 1);
  }
  return instance;
}
