import {
  ArgumentError,
  compare,
  type IO,
  inspect,
  LimitError,
  type PrettyPrint,
  Struct,
  tuple,
} from "@crystal-ts/core";
import {
  NAMED_ENTRIES,
  type NamedEntries,
  namedEntries,
  namedEquals,
  writeOrReturn,
} from "@crystal-ts/core/internal";
import { jsonObject } from "./json.js";
import type { Entry, Key, Value } from "./keys.js";

// `keys` and `values` pass through an argument list, which must fit the stack.
const MAX_KEYS = 10_000;

function fieldsOf(source: unknown): Map<string, unknown> {
  const entries = Array.isArray(source) ? source : namedEntries(source);
  if (entries === null) {
    throw new ArgumentError(`Expected a plain object or a list of pairs, not ${inspect(source)}`);
  }
  if (entries.length > MAX_KEYS) {
    throw new LimitError(`Named tuple has more keys than the limit of ${MAX_KEYS}`);
  }
  const fields = new Map<string, unknown>();
  for (const entry of entries) {
    if (!Array.isArray(entry) || typeof entry[0] !== "string") {
      throw new ArgumentError(`Expected a pair with a string key, not ${inspect(entry)}`);
    }
    if (fields.has(entry[0])) throw new ArgumentError(`Duplicated key: ${entry[0]}`);
    fields.set(entry[0], entry[1]);
  }
  return fields;
}

/** The part of `NamedTuple` that holds, lists, compares and prints its fields. */
export abstract class Keyed<T extends object> extends Struct implements Iterable<Entry<T>> {
  readonly #fields: ReadonlyMap<string, unknown>;

  /**
   * A named tuple with a copy of these fields. `namedTuple` does the same.
   * @crystal NamedTuple.new
   */
  constructor(fields: T = {} as T) {
    super();
    this.#fields = fieldsOf(fields);
    Object.freeze(this);
  }

  /** @internal */
  protected get fields(): ReadonlyMap<string, unknown> {
    return this.#fields;
  }

  /** @internal */
  [NAMED_ENTRIES](): NamedEntries {
    return [...this.#fields];
  }

  /**
   * The number of keys.
   * @crystal NamedTuple#size
   */
  get size(): number {
    return this.#fields.size;
  }

  /**
   * The keys, in order.
   * @crystal NamedTuple#keys
   */
  get keys(): readonly Key<T>[] {
    return tuple(...this.#fields.keys()) as readonly Key<T>[];
  }

  /**
   * The keys, sorted by their bytes.
   * @crystal NamedTuple#sorted_keys
   */
  get sortedKeys(): readonly Key<T>[] {
    return tuple(...this.keys.toSorted(compare));
  }

  /**
   * The values, in order.
   * @crystal NamedTuple#values
   */
  get values(): readonly Value<T>[] {
    return tuple(...this.#fields.values()) as readonly Value<T>[];
  }

  /**
   * Whether it has no keys.
   * @crystal NamedTuple#empty?
   */
  isEmpty(): boolean {
    return this.#fields.size === 0;
  }

  /**
   * Whether it has no keys.
   * @crystal NamedTuple#blank? (ifrit)
   */
  isBlank(): boolean {
    return this.isEmpty();
  }

  /**
   * Whether it has a key.
   * @crystal NamedTuple#present? (ifrit)
   */
  isPresent(): boolean {
    return !this.isEmpty();
  }

  /**
   * Each `[key, value]` pair, in order.
   * @crystal NamedTuple#each
   */
  [Symbol.iterator](): IterableIterator<Entry<T>> {
    return this.#fields.entries() as IterableIterator<unknown> as IterableIterator<Entry<T>>;
  }

  /**
   * Calls the block with each key and value. Without one it returns an iterator.
   * @crystal NamedTuple#each
   */
  each(block: (key: Key<T>, value: Value<T>) => unknown): void;
  each(): IterableIterator<Entry<T>>;
  each(block?: (key: Key<T>, value: Value<T>) => unknown): IterableIterator<Entry<T>> | undefined {
    if (block === undefined) return this[Symbol.iterator]();
    this.map(block);
    return undefined;
  }

  /**
   * Calls the block with each key. Without one it returns an iterator.
   * @crystal NamedTuple#each_key
   */
  eachKey(block: (key: Key<T>) => unknown): void;
  eachKey(): IterableIterator<Key<T>>;
  eachKey(block?: (key: Key<T>) => unknown): IterableIterator<Key<T>> | undefined {
    if (block === undefined) return this.keys.values();
    this.map((key) => block(key));
    return undefined;
  }

  /**
   * Calls the block with each value. Without one it returns an iterator.
   * @crystal NamedTuple#each_value
   */
  eachValue(block: (value: Value<T>) => unknown): void;
  eachValue(): IterableIterator<Value<T>>;
  eachValue(block?: (value: Value<T>) => unknown): IterableIterator<Value<T>> | undefined {
    if (block === undefined) return this.values.values();
    this.map((_, value) => block(value));
    return undefined;
  }

  /**
   * Calls the block with each key, value and index, counting from `offset`. Without a block it
   * returns an iterator.
   * @crystal NamedTuple#each_with_index
   */
  eachWithIndex(block: (key: Key<T>, value: Value<T>, index: number) => unknown): void;
  eachWithIndex(
    offset: number,
    block: (key: Key<T>, value: Value<T>, index: number) => unknown,
  ): void;
  eachWithIndex(offset?: number): IterableIterator<[key: Key<T>, value: Value<T>, index: number]>;
  eachWithIndex(
    first: number | ((...row: Row<T>) => unknown) = 0,
    second?: (...row: Row<T>) => unknown,
  ): IterableIterator<Row<T>> | undefined {
    let index = typeof first === "number" ? first : 0;
    const block = typeof first === "number" ? second : first;
    const rows = this.map((key, value): Row<T> => [key, value, index++]);
    if (block === undefined) return rows.values();
    for (const row of rows) block(...row);
    return undefined;
  }

  /**
   * What the block returns for each key and value.
   * @crystal NamedTuple#map
   */
  map<Result>(block: (key: Key<T>, value: Value<T>) => Result): Result[] {
    const results: Result[] = [];
    for (const [key, value] of this.#fields) results.push(block(key as Key<T>, value as Value<T>));
    return results;
  }

  /**
   * The `[key, value]` pairs, or what the block returns for each.
   * @crystal NamedTuple#to_a
   */
  toA(): Entry<T>[];
  toA<Result>(block: (entry: Entry<T>) => Result): Result[];
  toA(block: (entry: Entry<T>) => unknown = (entry) => entry): unknown[] {
    return this.map((key, value) => block(tuple(key, value) as Entry<T>));
  }

  /**
   * A new `Map` of the fields.
   * @crystal NamedTuple#to_h
   */
  toH(): Map<Key<T>, Value<T>> {
    return new Map(this.#fields) as Map<Key<T>, Value<T>>;
  }

  /**
   * What `JSON.stringify` writes: an object, as is each `Map` inside it.
   * @crystal NamedTuple#to_json
   */
  toJSON(): Record<string, unknown> {
    return jsonObject(this.#fields);
  }

  /**
   * Whether `other`, a named tuple or plain object, has the same keys and equal values, in any order.
   * @crystal NamedTuple#==
   */
  override equals(other: unknown): boolean {
    return namedEquals([...this.#fields], namedEntries(other));
  }

  /**
   * The named tuple as a Crystal literal. `toString` gives the same.
   * @crystal NamedTuple#inspect, NamedTuple#to_s
   */
  override inspect(): string;
  override inspect(io: IO): void;
  override inspect(io?: IO): string | undefined {
    return writeOrReturn(inspect(this.#bare()), io);
  }

  /**
   * Adds the named tuple to a pretty printer.
   * @crystal NamedTuple#pretty_print
   */
  prettyPrint(pp: PrettyPrint): void {
    pp.print(this.#bare());
  }

  /** The entries without these methods, for core to lay out as it does any named tuple. */
  #bare(): object {
    return { [NAMED_ENTRIES]: () => this[NAMED_ENTRIES]() };
  }
}

type Row<T> = [key: Key<T>, value: Value<T>, index: number];
