import { ArgumentError, inspect } from "@crystal-ts/core";
import { isPlainObject } from "@crystal-ts/core/internal";
import type { WaitGroup } from "../sync/wait-group.js";

/**
 * What a fiber runs. To run on another thread it must come from `moduleJob`, or use nothing but its
 * arguments, globals and crystal-ts's exports.
 */
export type Job<Args extends unknown[] = []> = (...args: Args) => unknown;

/** The named arguments of `spawn`. */
export interface SpawnOptions {
  /** The fiber's name, which the report of an unhandled exception shows. */
  readonly name?: string | null | undefined;
  /** @deprecated As in Crystal 1.21, `true` raises. */
  readonly sameThread?: boolean | null | undefined;
}

/** A request for a fiber. */
export interface Order<Options extends SpawnOptions = SpawnOptions> {
  readonly options: Options;
  readonly job: Job<unknown[]>;
  readonly args: readonly unknown[];
  /** To be told when the fiber ends. */
  readonly group: WaitGroup | null;
}

const NO_OPTIONS = {};

/** Reads `options?, job, ...args`. */
export function readOrder<Options extends SpawnOptions>(
  all: unknown[],
  group: WaitGroup | null = null,
): Order<Options> {
  const hasOptions = all.length > 1 && (all[0] == null || isPlainObject(all[0]));
  const options = ((hasOptions ? all.shift() : null) ?? NO_OPTIONS) as Options;
  return { options, job: checkJob(all.shift()), args: all, group };
}

export function checkJob(job: unknown): Job<unknown[]> {
  if (typeof job === "function") return job as Job<unknown[]>;
  const found = job instanceof Promise ? "a promise" : inspect(job);
  throw new ArgumentError(`Expected a function for the fiber to run, not ${found}`);
}
