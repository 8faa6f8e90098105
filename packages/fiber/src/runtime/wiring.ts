// Fibers, contexts and threads refer to each other. The lower layers reach the upper through here.
import type { ExecutionContext } from "../contexts/execution-context.js";
import type { Blueprint, Home } from "./state.js";

interface Wiring {
  contexts: typeof ExecutionContext;
  /** This package's exports. */
  exports: Readonly<Record<string, unknown>>;
  build(blueprint: Blueprint): object;
  /** Set on a worker thread. */
  home?: Home;
  /** Answers what the workers have asked so far. Set once there is one. */
  serveThreads?(): void;
}

/** Filled in by `contexts/execution-context.ts`. */
export const wiring = {} as Wiring;
