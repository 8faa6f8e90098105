import { ArgumentError } from "@crystal-ts/core";
import { namedEntries } from "@crystal-ts/core/internal";
import type { ParamValue } from "./builder.js";

/** Names with their values: a `Map`, a `NamedTuple`, or the plain object `T`. */
export type ParamSource<T> =
  | ReadonlyMap<string, ParamValue>
  | { toH(): ReadonlyMap<string, ParamValue> }
  | (T & object & Readonly<Record<keyof T, ParamValue>>);

export function entriesOf(source: unknown): Iterable<readonly [string, unknown]> {
  const entries = source instanceof Map ? source : namedEntries(source);
  if (entries !== null) return entries;
  throw new ArgumentError("Parameters must be a Map, a plain object or a NamedTuple");
}
