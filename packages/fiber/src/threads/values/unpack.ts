import { type ClassOf, Enum, toS, tuple } from "@crystal-ts/core";
import { ThreadError } from "../thread-error.js";
import { type Registration, registration } from "./classes.js";
import { blankError, HIDDEN_ERROR_FIELDS } from "./exceptions.js";
import { libraryCodec } from "./library-codecs.js";
import type { Entry, Graph, Item, Packet } from "./packet.js";

/** Raises `ThreadError` for an instance of a class that this thread has not registered. */
export function unpack({ graph, shared }: Packet): unknown {
  const build = ({ root, entries }: Graph): unknown => {
    // Every object exists before any is filled, since they may refer to each other.
    const objects = entries.map(blank);
    const resolve = (item: Item): unknown => (Array.isArray(item) ? objects[item[0]] : item);
    entries.forEach((entry, index) => {
      if ("items" in entry) fill(objects[index] as object, entry.kind, entry.items.map(resolve));
    });
    return resolve(root);
  };

  const blank = (entry: Entry): unknown => {
    switch (entry.kind) {
      case "array":
      case "tuple":
        return [];
      case "set":
        return new Set();
      case "map":
        return new Map();
      case "object":
        return entry.type === null ? {} : Object.create(known(entry.type).type.prototype as object);
      case "error":
        return blankError(entry.lineage);
      case "enum":
        return Enum.fromValue.call(known(entry.type).type as ClassOf<Enum>, entry.value);
      case "coded":
        return decode(entry.type, build(entry.data));
      case "native":
        return entry.value;
      case "buffer":
        return Buffer.from(entry.value as Uint8Array);
      case "symbol":
        return Symbol.for(entry.key);
      case "shared":
        return shared[entry.index]?.owner;
    }
  };

  return build(graph);
}

function fill(object: object, kind: Entry["kind"], items: unknown[]): void {
  if (Array.isArray(object)) {
    for (const item of items) object.push(item);
    if (kind === "tuple") markAsTuple(object);
  } else if (object instanceof Set) {
    for (const item of items) object.add(item);
  } else {
    for (let index = 0; index < items.length; index += 2) {
      if (object instanceof Map) object.set(items[index], items[index + 1]);
      else define(object, items[index] as string, items[index + 1], kind === "error");
    }
  }
}

function markAsTuple(array: unknown[]): void {
  for (const mark of Object.getOwnPropertySymbols(tuple())) {
    Object.defineProperty(array, mark, { value: true });
  }
  Object.freeze(array);
}

/** Not an assignment, which a setter or a key of `__proto__` would take over. */
function define(object: object, key: string, value: unknown, isError: boolean): void {
  const enumerable = !(isError && HIDDEN_ERROR_FIELDS.includes(key));
  Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });
}

function known(name: string): Registration {
  return registration(name) ?? unknownClass(name);
}

function decode(name: string, data: unknown): unknown {
  const codec = registration(name)?.codec ?? libraryCodec(name) ?? unknownClass(name);
  try {
    return codec.decode(data);
  } catch (cause) {
    throw new ThreadError(`Can't decode an instance of ${name}: ${toS(cause)}`, { cause });
  }
}

function unknownClass(name: string): never {
  const advice = "call ExecutionContext.register on this thread too";
  throw new ThreadError(`Can't receive an instance of ${name} from another thread: ${advice}`);
}
