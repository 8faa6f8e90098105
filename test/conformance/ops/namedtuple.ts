import { className, float, inspect, prettyInspect, toS } from "@crystal-ts/core";
import {
  arrayOf,
  Bool,
  Float64,
  Int64,
  NamedTuple,
  namedTuple,
  nilable,
  record,
  unchecked,
  unionOf,
  withDefault,
} from "@crystal-ts/namedtuple";
import { attempt } from "../replay.js";
import { type Tagged, value } from "../values.js";

const Reading = record(
  "Reading",
  { sensorName: nilable(unchecked()) },
  { level: withDefault(Float64, 0) },
  { history: withDefault(arrayOf(nilable(Float64)), []) },
);

const Row = NamedTuple.of({ id: Int64, "full name": nilable(String), tags: unionOf(String, Bool) });

function texts(item: unknown, width: number): string[] {
  return [toS(item), inspect(item), prettyInspect(item, { width })];
}

export const ops = {
  "tuple.print"(first: Tagged, second: Tagged, width: number) {
    const tuple = namedTuple([
      ["size", value(first)],
      ["2", value(second)],
      ["é ", null],
      ["1", namedTuple({ inner: value(first) })],
    ]);
    return [texts(tuple, width), tuple.keys, tuple.sortedKeys, inspect(tuple.values)];
  },
  "tuple.merge"(first: Tagged, second: Tagged) {
    const left = namedTuple({ a: value(first), b: 1, c: value(second) });
    const right = namedTuple({ d: 2, a: value(second) });
    return [
      left.merge(right).inspect(),
      left.reverseMerge(right).inspect(),
      left.equals({ c: value(first), b: float(1), a: value(second) }),
    ];
  },
  "tuple.lookup"(first: Tagged, key: string) {
    const tuple = namedTuple({ a: value(first), size: null });
    return [
      attempt(() => inspect(tuple.get(key))),
      inspect(tuple.getOrNull(key)),
      inspect(tuple.fetch(key, 0)),
      tuple.hasKey(key),
    ];
  },
  "tuple.dig"(key: string, ...subkeys: (string | number)[]) {
    const tuple = namedTuple({
      none: null,
      flat: 1,
      named: namedTuple({ list: [1, null], flat: "x" }),
      hash: new Map(Object.entries({ list: [2, 3], flat: false })),
    });
    return [
      attempt(() => inspect(tuple.dig(key, ...subkeys))),
      inspect(tuple.digOrNull(key, ...subkeys)),
    ];
  },
  "tuple.from": (fields: Record<string, Tagged>) =>
    Row.from(new Map(Object.entries(fields).map(([key, item]) => [key, value(item)]))).inspect(),
  "tuple.types": (key: string) => [
    className(Row),
    Row.types.inspect(),
    attempt(() => Row.get(key).name),
    inspect(Row.getOrNull(key)),
  ],
  record(name: Tagged, level: string, width: number) {
    const make = () => value(name) ?? null;
    const first = new Reading(make());
    const second = first.copyWith({ level: Number(level), history: [Number(level), null] });
    return [
      texts(first, width),
      texts(second, width),
      first.equals(second),
      first.equals(new Reading(make(), 0)),
    ];
  },
};
