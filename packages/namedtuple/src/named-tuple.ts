import { ArgumentError, inspect } from "@crystal-ts/core";
import { NAMED_ENTRIES, type NamedEntries, quoteKey } from "@crystal-ts/core/internal";
import { deepClone } from "./clone.js";
import {
  type Dug,
  type DugOrNull,
  digBelow,
  digBelowOrNull,
  missingHashKey,
  missingKey,
} from "./dig.js";
import { Keyed } from "./keyed.js";
import type { Dynamic, FromEntries, Key, Lookup, Merged, Value } from "./keys.js";
import { bareName, type Instances, type TypeLike, toType, withFloatMarks } from "./types/type.js";

/**
 * A named tuple type with its keys and value types, made by `NamedTuple.of`.
 * @crystal NamedTuple.class
 */
export interface NamedTupleClass<Types extends object> {
  /**
   * A named tuple with exactly these keys, in this type's order.
   * @crystal NamedTuple.new
   */
  new (fields: Instances<Types>): NamedTuple<Instances<Types>>;
  /**
   * The type of each key.
   * @crystal NamedTuple.types
   */
  readonly types: NamedTuple<Types>;
  /**
   * The type of one key. A missing key raises `KeyError`.
   * @crystal NamedTuple.[]
   */
  readonly get: NamedTuple<Types>["get"];
  /**
   * The type of one key, or `null`.
   * @crystal NamedTuple.[]?
   */
  readonly getOrNull: NamedTuple<Types>["getOrNull"];
  /**
   * A named tuple of this type from a `Map` with the same keys, each value checked.
   * @crystal NamedTuple.from
   */
  from(hash: ReadonlyMap<unknown, unknown>): NamedTuple<Instances<Types>>;
}

/**
 * An immutable, ordered set of fields, each with its own type. Make one with `namedTuple`. Fields
 * are read by `get`, so no key can clash with a method.
 *
 * @crystal NamedTuple
 * @example
 * const book = namedTuple({ title: "Emma", size: 474 });
 * book.get("size"); // => 474
 * book.size; // => 2
 */
export class NamedTuple<T extends object = Record<string, unknown>> extends Keyed<T> {
  static readonly crystalName: string = "NamedTuple";

  /**
   * The type that Crystal writes `NamedTuple(id: Int32, name: String)`.
   *
   * @crystal NamedTuple
   * @example
   * const User = NamedTuple.of({ id: Int32, name: String });
   * User.from(new Map<string, unknown>([["name", "Ada"], ["id", 1]])); // => {id: 1, name: "Ada"}
   * User.get("id"); // => Int32
   */
  static of<Types extends Record<keyof Types, TypeLike>>(types: Types): NamedTupleClass<Types> {
    return typedClass(new NamedTuple(types));
  }

  // A mapped type in the first member makes the compiler compare two named tuple types member by
  // member. Otherwise it demands the very same `T`, and none suits a parameter of type `NamedTuple`.
  /** A new plain object of the fields, to destructure, or to pass where Crystal has `**tuple`. */
  toObject(): { -readonly [K in keyof T]: T[K] } {
    return Object.fromEntries(this.fields) as T;
  }

  /**
   * The value of a key. A literal that is no key does not compile; any other string that is none
   * raises `KeyError`.
   * @crystal NamedTuple#[]
   */
  get<K extends string>(key: Dynamic<K>): Value<T>;
  get<K extends Key<T>>(key: K): T[K];
  get(key: string): unknown {
    const value = this.fields.get(key);
    if (value === undefined && !this.fields.has(key)) throw missingKey(key);
    return value;
  }

  /**
   * The value of a key, or `null`. For a key known to be there, the result is not nilable.
   * @crystal NamedTuple#[]?
   */
  getOrNull<K extends string>(key: K): Lookup<T, K, null> {
    return (this.fields.get(key) ?? null) as Lookup<T, K, null>;
  }

  /**
   * The value of a key, or else what the block returns, or else `fallback`.
   *
   * @crystal NamedTuple#fetch
   * @example
   * namedTuple({ port: 80 }).fetch("host", "localhost"); // => "localhost"
   */
  fetch<K extends string, Result>(key: K, block: () => Result): Lookup<T, K, Result>;
  fetch<K extends string, Fallback>(key: K, fallback: Fallback): Lookup<T, K, Fallback>;
  fetch(key: string, fallback: unknown): unknown {
    if (this.fields.has(key)) return this.fields.get(key);
    return typeof fallback === "function" ? fallback() : fallback;
  }

  /**
   * Whether it has this key.
   * @crystal NamedTuple#has_key?
   */
  hasKey(key: string): boolean {
    return this.fields.has(key);
  }

  /**
   * Follows keys and indexes down through named tuples, plain objects, arrays and maps. A step that
   * fails raises `KeyError` or `IndexError`.
   *
   * @crystal NamedTuple#dig
   * @example
   * namedTuple({ rows: [{ id: 1 }, { id: 2 }] }).dig("rows", -1, "id"); // => 2
   */
  dig<K extends string, const Path extends readonly unknown[]>(
    key: K,
    ...subkeys: Path
  ): Dug<Lookup<T, K>, Path> {
    return digBelow(key, this.get<string>(key), subkeys) as Dug<Lookup<T, K>, Path>;
  }

  /**
   * Like `dig`, with `null` when a step fails.
   * @crystal NamedTuple#dig?
   */
  digOrNull<K extends string, const Path extends readonly unknown[]>(
    key: K,
    ...subkeys: Path
  ): DugOrNull<Lookup<T, K, null>, Path> {
    return digBelowOrNull(this.getOrNull(key), subkeys) as DugOrNull<Lookup<T, K, null>, Path>;
  }

  /**
   * The fields of both. A key that both have takes its value, and its place, from `other`.
   *
   * @crystal NamedTuple#merge
   * @example
   * namedTuple({ a: 1, b: 2 }).merge({ a: "one" }); // => {b: 2, a: "one"}
   */
  merge<U extends object>(other: NamedTuple<U>): NamedTuple<Merged<T, U>>;
  merge<U extends object>(other: U): NamedTuple<Merged<T, U>>;
  merge(other: object): unknown {
    return merged(this, other);
  }

  /**
   * The fields of both, with `other` as the defaults.
   *
   * @crystal NamedTuple#reverse_merge
   * @example
   * namedTuple({ port: 8080 }).reverseMerge({ port: 80, tls: false }); // => {tls: false, port: 8080}
   */
  // `Own` is `T`, inferred anew so that a named tuple still suits a wider named tuple type.
  reverseMerge<Own extends object, U extends object>(
    this: NamedTuple<Own>,
    other: NamedTuple<U>,
  ): NamedTuple<Merged<U, Own>>;
  reverseMerge<Own extends object, U extends object>(
    this: NamedTuple<Own>,
    other: U,
  ): NamedTuple<Merged<U, Own>>;
  reverseMerge(other: object): unknown {
    return merged(other, this);
  }

  /**
   * A deep copy. An object that is no collection and has no `clone()` is shared.
   * @crystal NamedTuple#clone
   */
  clone(): NamedTuple<T> {
    const type = this.constructor as new (entries: NamedEntries) => NamedTuple<T>;
    return new type(this.map((key, value) => [key, deepClone(value)]));
  }

  /**
   * On a named tuple of types: one of those types, from a `Map` with the same keys. It raises
   * `ArgumentError` for a wrong size, `KeyError` for a wrong key and `TypeCastError` for a wrong value.
   *
   * @crystal NamedTuple#from
   * @example
   * namedTuple({ id: Int32 }).from(new Map([["id", "7"]])); // raises TypeCastError: Cast from String to Int32 failed
   */
  from<Types extends Record<keyof Types, TypeLike>>(
    this: NamedTuple<Types>,
    hash: ReadonlyMap<unknown, unknown>,
  ): NamedTuple<Instances<Types>> {
    return typedClass(this).from(hash);
  }
}

function hashOfFields(source: object): Map<string, unknown> {
  return (source instanceof NamedTuple ? source : new NamedTuple(source)).toH();
}

function merged(loser: object, winner: object): unknown {
  const fields = hashOfFields(loser);
  for (const [key, value] of hashOfFields(winner)) {
    fields.delete(key);
    fields.set(key, value);
  }
  return new NamedTuple([...fields]);
}

function typedClass<Types extends Record<keyof Types, TypeLike>>(
  types: NamedTuple<Types>,
): NamedTupleClass<Types> {
  const columns = types.map((key, type) => [key, toType(type)] as const);

  function checked(hash: ReadonlyMap<unknown, unknown>): NamedEntries {
    if (hash.size !== columns.length) {
      throw new ArgumentError(
        `Expected a hash with ${columns.length} keys but one with ${hash.size} keys was given.`,
      );
    }
    return columns.map(([key, type]) => {
      if (!hash.has(key)) throw missingHashKey(key);
      return [key, type.cast(hash.get(key))];
    });
  }

  return class Typed extends NamedTuple<Instances<Types>> {
    static override readonly crystalName: string =
      `NamedTuple(${columns.map(([key, type]) => `${quoteKey(key)}: ${bareName(type)}`).join(", ")})`;
    static readonly types = types;
    static readonly get = types.get.bind(types);
    static readonly getOrNull = types.getOrNull.bind(types);

    static from(hash: ReadonlyMap<unknown, unknown>): Typed {
      if (hash instanceof Map) return new Typed(hash);
      throw new ArgumentError(`Expected a Map, not ${inspect(hash)}`);
    }

    constructor(fields: object) {
      super(checked(fields instanceof Map ? fields : hashOfFields(fields)) as Instances<Types>);
    }

    override [NAMED_ENTRIES](): NamedEntries {
      return columns.map(([key, type]) => [key, withFloatMarks(type, this.fields.get(key))]);
    }
  };
}

/**
 * A named tuple from `[key, value]` pairs. Unlike an object, they keep a key such as `"1"` in place.
 *
 * @crystal NamedTuple.new
 * @example
 * namedTuple([["b", true], ["1", false]]); // => {b: true, "1": false}
 */
export function namedTuple<const Pair extends readonly [string, unknown]>(
  pairs: readonly Pair[],
): NamedTuple<FromEntries<Pair>>;
/**
 * A named tuple literal: `namedTuple({ x: 1 })` is Crystal's `{x: 1}`.
 *
 * @crystal NamedTuple.new
 * @example
 * namedTuple({ x: 1, "odd key": null }); // => {x: 1, "odd key": nil}
 */
export function namedTuple<T extends object>(fields: T): NamedTuple<T>;
/**
 * The empty named tuple.
 * @crystal NamedTuple.new
 */
export function namedTuple(): NamedTuple<Record<never, never>>;
export function namedTuple(fields: object = {}): NamedTuple<object> {
  return new NamedTuple(fields);
}
