import { className, Enum, toS } from "@crystal-ts/core";
import { isPlainObject, isTuple } from "@crystal-ts/core/internal";
import { type State, stateOf } from "../../runtime/state.js";
import { ThreadError } from "../thread-error.js";
import { registration } from "./classes.js";
import { HIDDEN_ERROR_FIELDS, lineageOf } from "./exceptions.js";
import { libraryCodec } from "./library-codecs.js";
import type { Entry, Graph, Item, Packet } from "./packet.js";

/** Raises `ThreadError` for a value that cannot cross threads. */
export function pack(value: unknown): Packet {
  const shared: State[] = [];
  return { graph: flatten(value, shared, false), shared };
}

/** For an exception, which has to get through: a part that cannot cross becomes its text. */
export function packLeniently(value: unknown): Packet {
  const shared: State[] = [];
  return { graph: flatten(value, shared, true), shared };
}

function flatten(value: unknown, shared: State[], isLenient: boolean): Graph {
  if (isPrimitive(value)) return { root: value, entries: [] };
  const entries: Entry[] = [];
  const seen = new Map<unknown, Item>();
  const unfilled: [Item[], Iterable<unknown>][] = [];

  function itemsOf(children: Iterable<unknown>): Item[] {
    const items: Item[] = [];
    unfilled.push([items, children]);
    return items;
  }

  function entryOf(part: unknown): Entry {
    if (typeof part === "symbol") return { kind: "symbol", key: keyOf(part) };
    if (typeof part !== "object" || part === null) throw unsendable("a function");
    const state = stateOf(part);
    if (state) return { kind: "shared", index: shared.push(state) - 1 };
    if (isPlainObject(part)) return { kind: "object", type: null, items: itemsOf(fieldsOf(part)) };
    const type = className(part.constructor);
    const known = registration(type);
    const isKnown = known?.type === part.constructor;
    const isLibrarys = !known && Object.hasOwn(part.constructor, "crystalName");
    const codec = isKnown ? known.codec : isLibrarys && libraryCodec(type);
    if (codec) return { kind: "coded", type, data: flatten(codec.encode(part), shared, isLenient) };
    if (part instanceof Error) {
      return { kind: "error", lineage: lineageOf(part), items: itemsOf(errorFieldsOf(part)) };
    }
    if (isKnown && part instanceof Enum) return { kind: "enum", type, value: part.value };
    if (isKnown) return { kind: "object", type, items: itemsOf(fieldsOf(part)) };
    return builtInEntry(part, type);
  }

  function builtInEntry(part: object, type: string): Entry {
    if (isTuple(part)) return { kind: "tuple", items: itemsOf(part) };
    if (type === "Array") return { kind: "array", items: itemsOf(part as unknown[]) };
    if (type === "Set") return { kind: "set", items: itemsOf(part as Set<unknown>) };
    if (type === "Map")
      return { kind: "map", items: itemsOf([...(part as Map<unknown, unknown>)].flat()) };
    if (type === "Buffer") return { kind: "buffer", value: part };
    if (ArrayBuffer.isView(part) || NATIVE.includes(type)) return { kind: "native", value: part };
    throw unsendable(`an instance of ${type}`, "see ExecutionContext.register");
  }

  function itemOf(part: unknown): Item {
    if (isPrimitive(part)) return part;
    if (!seen.has(part)) {
      try {
        seen.set(part, [entries.push(entryOf(part)) - 1]);
      } catch (error) {
        if (!isLenient) throw error;
        seen.set(part, toS(part));
      }
    }
    return seen.get(part);
  }

  const root = itemOf(value);
  for (const [items, children] of unfilled) for (const child of children) items.push(itemOf(child));
  return { root, entries };
}

/** What structured cloning copies faithfully, besides typed arrays. */
const NATIVE = ["ArrayBuffer", "SharedArrayBuffer", "Date", "RegExp", "Blob"];

function isPrimitive(value: unknown): value is Exclude<Item, object> {
  const type = typeof value;
  return value === null || (type !== "object" && type !== "function" && type !== "symbol");
}

function fieldsOf(value: object): unknown[] {
  return Object.entries(value).flat();
}

function errorFieldsOf(error: Error): unknown[] {
  const hidden = HIDDEN_ERROR_FIELDS.filter((key) => key in error);
  return [...hidden.flatMap((key) => [key, Reflect.get(error, key)]), ...fieldsOf(error)];
}

function keyOf(symbol: symbol): string {
  const key = Symbol.keyFor(symbol);
  if (key === undefined) throw unsendable(symbol.toString(), "use Symbol.for");
  return key;
}

function unsendable(what: string, advice?: string): ThreadError {
  return new ThreadError(`Can't send ${what} to another thread${advice ? `: ${advice}` : ""}`);
}
