import { ArgumentError, type IO, inspect, KeyError, Reference } from "@crystal-ts/core";
import { type NamedEntries, quoteSymbol, writeOrReturn } from "@crystal-ts/core/internal";
import { type JSONValue, jsonObject, jsonObjectText } from "./json.js";
import { isRecord, keyedPairs } from "./snapshot.js";
import { literal, MetadataValue, toValue } from "./value.js";

/** Keys with values: a plain object, a `Map`, a `NamedTuple` or `Log.Metadata`. */
export type MetadataLike = object;

/** The named arguments of `new Log.Metadata`. */
export interface MetadataOptions {
  /** What to start from. */
  readonly parent?: Metadata | null | undefined;
  /** What to add to that. */
  readonly entries?: MetadataLike | null | undefined;
}

/**
 * The structured data of an entry or a context: an ordered set of keys with values, which never
 * changes once made.
 *
 * @crystal Log::Metadata
 * @example
 * const data = Log.Metadata.build({ user: "ana", tries: 1 }).extend({ tries: 2 });
 * data.toString(); // => "user: \"ana\", tries: 2"
 * data.get("tries").asI(); // => 2
 */
export class Metadata extends Reference implements Iterable<[string, MetadataValue]> {
  static readonly crystalName: string = "Log::Metadata";

  /**
   * One value in metadata.
   * @crystal Log::Metadata::Value
   */
  static readonly Value: typeof MetadataValue = MetadataValue;

  /**
   * Metadata with no keys.
   * @crystal Log::Metadata.empty
   */
  static readonly empty: Metadata = new Metadata();

  // Not #private, so that test frameworks, which compare fields, tell two of these apart.
  declare private readonly names: readonly string[];
  declare private readonly items: readonly MetadataValue[];

  /**
   * The keys of `parent` that `entries` lacks, and then `entries`.
   * @crystal Log::Metadata.new
   */
  constructor(parent?: Metadata | null, entries?: MetadataLike);
  constructor(options: MetadataOptions);
  constructor(first?: Metadata | MetadataOptions | null, second: MetadataLike = {}) {
    super();
    const isNamed = first != null && !(first instanceof Metadata);
    const parent = isNamed ? first.parent : first;
    const entries = isNamed ? (first.entries ?? {}) : second;
    if (isRecord(entries)) {
      this.names = Object.keys(entries);
      this.items = Object.values(entries).map(toValue);
    } else {
      const pairs = entries instanceof Metadata ? entries.toA() : pairsOf(entries);
      this.names = pairs.map(([key]) => key);
      this.items = pairs.map(([, value]) => toValue(value));
    }
    if (parent == null) return;
    const replaced = new Set(this.names);
    const isKept = (_: unknown, index: number): boolean =>
      !replaced.has(parent.names[index] as string);
    this.names = parent.names.filter(isKept).concat(this.names);
    this.items = parent.items.filter(isKept).concat(this.items);
  }

  /**
   * `entries` as metadata.
   * @crystal Log::Metadata.build
   */
  static build(entries: MetadataLike): Metadata {
    if (entries instanceof Metadata) return entries;
    const metadata = new Metadata(null, entries);
    return metadata.isEmpty() ? Metadata.empty : metadata;
  }

  /**
   * The number of keys.
   * @crystal Log::Metadata#size
   */
  get size(): number {
    return this.names.length;
  }

  /**
   * Whether there are no keys.
   * @crystal Log::Metadata#empty?
   */
  isEmpty(): boolean {
    return this.names.length === 0;
  }

  /**
   * These keys and those of `entries`, whose values win and come last.
   * @crystal Log::Metadata#extend
   */
  extend(entries: MetadataLike): Metadata {
    const added = Metadata.build(entries);
    if (this.isEmpty()) return added;
    return added.isEmpty() ? this : new Metadata(this, added);
  }

  /**
   * The value under `key`, or `KeyError`.
   * @crystal Log::Metadata#[]
   */
  get(key: string): MetadataValue {
    return this.fetch(key, () => {
      throw new KeyError(`Missing metadata key: ${quoteSymbol(key)}`);
    });
  }

  /**
   * The value under `key`, or `null`.
   * @crystal Log::Metadata#[]?
   */
  getOrNull(key: string): MetadataValue | null {
    return this.items[this.names.indexOf(key)] ?? null;
  }

  /**
   * The value under `key`, or else what the block gives.
   * @crystal Log::Metadata#fetch
   */
  fetch<T>(key: string, block: (key: string) => T): MetadataValue | T {
    return this.getOrNull(key) ?? block(key);
  }

  /**
   * Calls the block with each key and value.
   * @crystal Log::Metadata#each
   */
  each(block: (key: string, value: MetadataValue) => unknown): void;
  each(): IterableIterator<[string, MetadataValue]>;
  each(
    block?: (key: string, value: MetadataValue) => unknown,
  ): IterableIterator<[string, MetadataValue]> | undefined {
    if (block === undefined) return this[Symbol.iterator]();
    for (const [key, value] of this) block(key, value);
    return undefined;
  }

  /**
   * Each key with its value, in order.
   * @crystal Log::Metadata#each
   */
  [Symbol.iterator](): IterableIterator<[string, MetadataValue]> {
    return this.toA().values();
  }

  /**
   * The keys and values as pairs.
   * @crystal Log::Metadata#to_a
   */
  toA(): [string, MetadataValue][] {
    return this.names.map((name, index) => [name, this.items[index] as MetadataValue]);
  }

  /**
   * The keys and values as a `Map`.
   * @crystal Log::Metadata#to_h
   */
  toH(): Map<string, MetadataValue> {
    return new Map(this);
  }

  /**
   * This very object, since it cannot change.
   * @crystal Log::Metadata#dup
   */
  dup(): this {
    return this;
  }

  /**
   * Whether `other` is metadata with the same keys, in any order, and equal values.
   * @crystal Log::Metadata#==
   */
  override equals(other: unknown): boolean {
    if (!(other instanceof Metadata) || other.size !== this.size) return false;
    const values = other.toH();
    return this.toA().every(([key, value]) => values.get(key)?.equals(value));
  }

  /**
   * The keys and values, as they appear in a log line.
   * @crystal Log::Metadata#to_s
   */
  override toString(): string;
  override toString(io: IO): void;
  override toString(io?: IO): string | undefined {
    const { names, items } = this;
    let text = "";
    for (let index = 0; index < names.length; index++) {
      if (index > 0) text += ", ";
      text += `${names[index]}: ${literal(items[index] as MetadataValue)}`;
    }
    return writeOrReturn(text, io);
  }

  /**
   * The class, keys and values.
   * @crystal Log::Metadata#inspect
   */
  override inspect(): string;
  override inspect(io: IO): void;
  override inspect(io?: IO): string | undefined {
    return writeOrReturn(`Log::Metadata{${this.toString()}}`, io);
  }

  /**
   * The keys and values as a plain object, for `JSON.stringify`.
   * @crystal Log::Metadata#to_json
   */
  toJSON(): Record<string, JSONValue> {
    return jsonObject(this);
  }

  /**
   * The JSON text exactly as Crystal writes it, with `2.0` for a float and all of a bigint's digits.
   * @crystal Log::Metadata#to_json
   */
  toJSONString(): string {
    return jsonObjectText(this.names, this.items);
  }
}

function pairsOf(entries: MetadataLike): NamedEntries {
  const isObject = typeof entries === "object" && entries !== null;
  const pairs = isObject ? keyedPairs(entries) : null;
  if (pairs !== null) return pairs;
  // What a list, an error or a date holds is not in its fields, and would be lost without a word.
  if (
    !isObject ||
    Symbol.iterator in entries ||
    entries instanceof Error ||
    entries instanceof Date
  ) {
    throw new ArgumentError(`Log data must have keys and values, not be ${inspect(entries)}`);
  }
  return Object.entries(entries);
}
