// Turns the caller's data into metadata. It is copied, since an entry may be written much later.
import { ArgumentError, Float, inspect, toS } from "@crystal-ts/core";
import { descend, hasMethod, type NamedEntries, namedEntries } from "@crystal-ts/core/internal";
import { Time } from "@crystal-ts/time";
import type { RawValue } from "./raw.js";

type Wrap<Item> = (value: unknown) => Item;

const ancestors: object[] = [];

/** `value` as one of the types that metadata holds, with `wrap` applied to each item in it. */
export function snapshot<Item>(value: unknown, wrap: Wrap<Item>): RawValue<Item> {
  switch (typeof value) {
    case "string":
    case "number":
    case "boolean":
    case "bigint":
      return value;
    case "object":
    case "undefined":
      if (value == null) return null;
      return value instanceof Float || value instanceof Time ? value : snapshotOnce(value, wrap);
    default:
      return toS(value);
  }
}

function snapshotOnce<Item>(value: object, wrap: Wrap<Item>): RawValue<Item> {
  if (ancestors.includes(value)) {
    throw new ArgumentError("Log data is cyclic: a value contains itself");
  }
  ancestors.push(value);
  try {
    return descend(() => snapshotObject(value, wrap));
  } finally {
    ancestors.pop();
  }
}

function snapshotObject<Item>(value: object, wrap: Wrap<Item>): RawValue<Item> {
  if (isRecord(value)) return hashOfFields(value, wrap);
  if (Array.isArray(value) || value instanceof Set) return [...value].map(wrap);
  const pairs = keyedPairs(value);
  if (pairs !== null) return hashOf(pairs, wrap);
  if (value instanceof Date) return timeOf(value);
  if (value instanceof Error || ArrayBuffer.isView(value)) return inspect(value);
  if (hasMethod(value, "toJSON")) return snapshot(value.toJSON(), wrap);
  const hasOwnText = value.toString !== Object.prototype.toString;
  return hasOwnText ? toS(value) : hashOfFields(value, wrap);
}

function hashOf<Item>(pairs: NamedEntries, wrap: Wrap<Item>): Map<string, Item> {
  const hash = new Map<string, Item>();
  for (const [key, item] of pairs) hash.set(key, wrap(item));
  return hash;
}

function hashOfFields<Item>(value: object, wrap: Wrap<Item>): Map<string, Item> {
  const hash = new Map<string, Item>();
  for (const key of Object.keys(value)) hash.set(key, wrap(value[key as keyof object]));
  return hash;
}

/** Whether `value` is an object literal, which data nearly always is. */
export function isRecord(value: object): boolean {
  return value?.constructor === Object;
}

function timeOf(date: Date): Time | string {
  const year = date.getUTCFullYear();
  return year >= 1 && year <= 9999 ? Time.unixMs(date.getTime()) : inspect(date);
}

/** The pairs of a `Map`, a plain object or a `NamedTuple`, with distinct string keys. */
export function keyedPairs(value: object): NamedEntries | null {
  if (!(value instanceof Map)) return namedEntries(value);
  return [...new Map(Array.from(value, ([key, item]) => [toS(key), item]))];
}
