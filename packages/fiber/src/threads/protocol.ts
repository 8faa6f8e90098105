// What the main thread and a worker say to each other.
import type { MessagePort } from "node:worker_threads";
import type { ExecutionContext } from "../contexts/execution-context.js";
import type { Blueprint } from "../runtime/state.js";
import type { JobDescription } from "./jobs/module-job.js";
import type { Packet } from "./values/packet.js";

export interface WorkerSetup {
  readonly port: MessagePort;
  /** Carries only the answers to requests, which the worker reads synchronously. */
  readonly answers: MessagePort;
  /** Set to 1 when an answer has been posted. */
  readonly bell: Int32Array;
}

export type PacketForWorker = Packet<readonly [id: number, blueprint: Blueprint]>;
export type PacketForMain = Packet<number>;

/** A value, or an exception. */
export interface Answer {
  readonly isError: boolean;
  readonly packet: PacketForWorker;
}

/** What a worker needs to run a fiber, besides the arguments. */
export interface Assignment {
  readonly name: string | null;
  readonly job: JobDescription;
  readonly context: ExecutionContext;
}

/** A send or a receive on a shared object, and its place in a `select`. */
export type Bid = readonly [choice: number, owner: object, isSend: boolean, value: unknown];

/** What a worker can ask, blocking until the answer comes. Wait ids are the worker's own. */
export interface Requests {
  call(owner: object, method: string, args: unknown[]): unknown;
  /** Makes empty objects, and gives their ids. */
  create(blueprints: readonly Blueprint[]): number[];
  /** Performs the first bid that is ready. If none is, and there is a `wait`, that wait begins. */
  attempt(bids: readonly Bid[], wait: number | null): readonly [number, unknown] | null;
  /** Adds to a wait, unless it has ended. */
  join(bid: Bid, wait: number, isNew: boolean): void;
  /** Gives `false` if the wait has ended already. */
  withdraw(wait: number): boolean;
}

export interface Run {
  readonly kind: "run";
  readonly id: number;
  readonly assignment: PacketForWorker;
  readonly args: PacketForWorker;
}

export type ToWorker =
  | Run
  | {
      readonly kind: "wake";
      readonly wait: number;
      readonly choice: number;
      readonly answer: Answer;
    };

export type ToMain =
  | { readonly kind: "request"; readonly name: keyof Requests; readonly args: PacketForMain }
  /** The latest job has started and let go of the thread. */
  | { readonly kind: "ready" }
  | { readonly kind: "end"; readonly id: number; readonly error: PacketForMain | null }
  /** The event loop is empty, after this many messages. */
  | { readonly kind: "quiet"; readonly heard: number }
  /** A stand-in was collected, which had been mentioned to the worker `count` times. */
  | { readonly kind: "release"; readonly id: number; readonly count: number };
