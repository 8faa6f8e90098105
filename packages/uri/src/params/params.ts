import { CrystalObject, Exception, IndexError, type IO, KeyError, tuple } from "@crystal-ts/core";
import { isIO, quoteString, writeOrReturn } from "@crystal-ts/core/internal";
import { trailing } from "../arguments.js";
import type { EncodeOptions } from "../encoding.js";
import { inspectParams } from "../print.js";
import { type BuildBlock, Builder, buildQuery, type ParamValue } from "./builder.js";
import { eachPair, type PairBlock } from "./pairs.js";
import { entriesOf, type ParamSource } from "./source.js";

class EmptyError extends Exception {
  static override readonly crystalName: string = "Enumerable::EmptyError";
}

/** What a merge does with a name that both sides have. */
export interface MergeOptions {
  /** Whether the new values replace the old ones (the default) or follow them. */
  readonly replace?: boolean | undefined;
}

/**
 * The parameters of a query string or a form: names in order of first use, each with its values.
 *
 * @crystal URI::Params
 * @example
 * const params = URI.Params.parse("tag=red&page=2&tag=dark+blue");
 * params.fetchAll("tag"); // => ["red", "dark blue"]
 * params.set("page", "3");
 * params.toString(); // => "tag=red&tag=dark+blue&page=3"
 */
export class Params extends CrystalObject {
  static readonly crystalName: string = "URI::Params";
  /** @crystal URI::Params::Builder */
  static readonly Builder: typeof Builder = Builder;

  // An ordinary field, so that test frameworks' deep equality see it.
  private readonly rawParams: Map<string, string[]>;

  /**
   * Wraps a map of names to values without copying it. An object stands for Crystal's
   * `URI::Params{"a" => "1"}` literal.
   * @crystal URI::Params.new
   */
  constructor(rawParams?: Map<string, string[]> | Readonly<Record<string, string | string[]>>) {
    super();
    this.rawParams = rawParams instanceof Map ? rawParams : new Map();
    if (rawParams == null || rawParams === this.rawParams) return;
    for (const [name, value] of entriesOf(rawParams)) this.set(name, value as string | string[]);
  }

  /**
   * Reads a query without its `?`; both `&` and `;` end a pair. Given a block, passes it each
   * pair in the order written and keeps none.
   * @crystal URI::Params.parse
   */
  static parse(query: string): Params;
  static parse(query: string, block: PairBlock): void;
  static parse(query: string, block?: PairBlock): Params | undefined {
    // `queries.map(Params.parse)` passes an index here.
    if (typeof block === "function") return void eachPair(query, block);
    const rawParams = new Map<string, string[]>();
    eachPair(query, (name, value) => {
      const values = rawParams.get(name);
      if (values) values.push(value);
      else rawParams.set(name, [value]);
    });
    return new Params(rawParams);
  }

  /**
   * The query that a block adds pairs to.
   *
   * @crystal URI::Params.build
   * @example
   * URI.Params.build((form) => form.add("q", "a&b").add("page", "1")); // => "q=a%26b&page=1"
   */
  static build(io: IO, block: BuildBlock): void;
  static build(io: IO, options: EncodeOptions, block: BuildBlock): void;
  static build(block: BuildBlock): string;
  static build(options: EncodeOptions, block: BuildBlock): string;
  static build(...args: unknown[]): string | undefined {
    const { io, options, block } = trailing<EncodeOptions, BuildBlock>(args);
    return buildQuery(io, options, block as BuildBlock);
  }

  /**
   * The query for a `Map`, a plain object or a `NamedTuple`.
   *
   * @crystal URI::Params.encode
   * @example
   * URI.Params.encode({ city: "São Paulo", id: ["1", "2"] }); // => "city=S%C3%A3o+Paulo&id=1&id=2"
   */
  static encode<T>(source: ParamSource<T>): string;
  static encode<T>(io: IO, source: ParamSource<T>): void;
  static encode(first: object, second?: object): string | undefined {
    const io = isIO(first) ? first : undefined;
    return buildQuery(io, undefined, (builder) => {
      for (const [name, value] of entriesOf(io ? second : first)) {
        builder.add(name, value as ParamValue);
      }
    });
  }

  /**
   * The first value of `name`, or `KeyError`.
   * @crystal URI::Params#[]
   */
  get(name: string): string {
    const value = this.getOrNull(name);
    if (value === null) throw new KeyError(`Missing param name: ${quoteString(name)}`);
    return value;
  }

  /**
   * The first value of `name`, if it is present.
   * @crystal URI::Params#[]?
   */
  getOrNull(name: string): string | null {
    const values = this.rawParams.get(name);
    if (values?.length === 0) throw new EmptyError("Empty enumerable");
    return values?.[0] ?? null;
  }

  /**
   * The first value of `name`, or else the fallback or what the block makes of the name.
   * @crystal URI::Params#fetch
   */
  fetch<T>(name: string, block: (name: string) => T): string | T;
  fetch<T>(name: string, fallback: T): string | T;
  fetch(name: string, fallback: unknown): unknown {
    return this.getOrNull(name) ?? (typeof fallback === "function" ? fallback(name) : fallback);
  }

  /**
   * The list of values of `name` itself, or a new empty one.
   * @crystal URI::Params#fetch_all
   */
  fetchAll(name: string): string[] {
    return this.rawParams.get(name) ?? [];
  }

  /**
   * Whether `name` is present.
   * @crystal URI::Params#has_key?
   */
  hasKey(name: string): boolean {
    return this.rawParams.has(name);
  }

  /**
   * Whether no name is present.
   * @crystal URI::Params#empty?
   */
  isEmpty(): boolean {
    return this.rawParams.size === 0;
  }

  /**
   * The number of pairs.
   * @crystal URI::Params#size
   */
  get size(): number {
    let pairs = 0;
    for (const values of this.rawParams.values()) pairs += values.length;
    return pairs;
  }

  /**
   * Replaces the values of `name`. A list is kept, not copied.
   * @crystal URI::Params#[]=
   */
  set(name: string, value: string | string[]): void {
    this.rawParams.set(name, Array.isArray(value) ? value : [value]);
  }

  /**
   * Makes `values` the list of values of `name`, and returns it.
   * @crystal URI::Params#set_all
   */
  setAll(name: string, values: string[]): string[] {
    this.set(name, values);
    return values;
  }

  /**
   * Appends a value, which takes the place of a lone empty one, and returns the values of `name`.
   * @crystal URI::Params#add
   */
  add(name: string, value: string): string[] {
    const values = this.rawParams.get(name) ?? this.setAll(name, []);
    if (values.length === 1 && values[0] === "") values.pop();
    values.push(value);
    return values;
  }

  /**
   * Removes and returns the first value of `name`, or raises `KeyError`.
   * @crystal URI::Params#delete
   */
  delete(name: string): string {
    const values = this.rawParams.get(name);
    if (values === undefined) throw new KeyError(`Missing hash key: ${quoteString(name)}`);
    if (values.length === 0) throw new IndexError();
    if (values.length === 1) this.rawParams.delete(name);
    return values.shift() as string;
  }

  /**
   * Removes `name` and returns its values, if it was present.
   * @crystal URI::Params#delete_all
   */
  deleteAll(name: string): string[] | null {
    const values = this.rawParams.get(name) ?? null;
    this.rawParams.delete(name);
    return values;
  }

  /**
   * A copy that also has the parameters of `other`.
   * @crystal URI::Params#merge
   */
  merge(other: Params, options?: MergeOptions): Params {
    return this.clone().mergeInPlace(other, options);
  }

  /**
   * Takes in the parameters of `other`. As in Crystal, a new name shares its list with `other`.
   * @crystal URI::Params#merge!
   */
  mergeInPlace(other: Params, options?: MergeOptions): this {
    const replace = options?.replace ?? true;
    for (const [name, added] of other.rawParams) {
      const own = this.rawParams.get(name);
      this.set(name, own === undefined ? added : (replace ? [] : own).concat(added));
    }
    return this;
  }

  /**
   * A copy with lists of its own.
   * @crystal URI::Params#clone
   */
  clone(): Params {
    return new Params(new Map(Array.from(this.rawParams, ([name, values]) => [name, [...values]])));
  }

  /**
   * The same as `clone`.
   * @crystal URI::Params#dup
   */
  dup(): Params {
    return this.clone();
  }

  /**
   * Passes each name and value to the block, or without one returns an iterator of the pairs.
   * @crystal URI::Params#each
   */
  each(): IterableIterator<[name: string, value: string]>;
  each(block: PairBlock): void;
  each(block?: PairBlock): IterableIterator<[string, string]> | undefined {
    if (block === undefined) return this[Symbol.iterator]();
    for (const [name, value] of this) block(name, value);
    return undefined;
  }

  /** The pairs, grouped by name. */
  *[Symbol.iterator](): IterableIterator<[name: string, value: string]> {
    for (const [name, values] of this.rawParams) for (const value of values) yield [name, value];
  }

  /**
   * The pairs, as tuples.
   * @crystal URI::Params#to_a
   */
  toA(): (readonly [name: string, value: string])[] {
    return Array.from(this, (pair) => tuple(...pair));
  }

  /**
   * Each name with its last value.
   * @crystal URI::Params#to_h
   */
  toH(): Map<string, string> {
    return new Map(this);
  }

  /**
   * Whether `other` has the same names, in any order, each with the same list of values.
   * @crystal URI::Params#==
   */
  equals(other: unknown): boolean {
    if (!(other instanceof Params) || other.rawParams.size !== this.rawParams.size) return false;
    return [...this.rawParams].every(([name, values]) => {
      const theirs = other.rawParams.get(name);
      return theirs?.length === values.length && values.every((value, at) => value === theirs[at]);
    });
  }

  /**
   * The query string.
   * @crystal URI::Params#to_s
   */
  override toString(io: IO, options?: EncodeOptions): void;
  override toString(options?: EncodeOptions): string;
  override toString(...args: unknown[]): string | undefined {
    const { io, options } = trailing<EncodeOptions>(args);
    return buildQuery(io, options, (builder) => {
      for (const [name, values] of this.rawParams) builder.add(name, values);
    });
  }

  /**
   * The names and their lists, like a hash literal.
   * @crystal URI::Params#inspect
   */
  inspect(): string;
  inspect(io: IO): void;
  inspect(io?: IO): string | undefined {
    return writeOrReturn(inspectParams(this.rawParams), io);
  }
}

type BuilderInstance = Builder;

export declare namespace Params {
  type Builder = BuilderInstance;
}
