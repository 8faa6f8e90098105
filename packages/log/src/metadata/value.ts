import {
  Exception,
  equals,
  IndexError,
  type IO,
  inspect,
  KeyError,
  type PrettyPrint,
  toS,
} from "@crystal-ts/core";
import { formatNumber, quoteString, writeOrReturn } from "@crystal-ts/core/internal";
import { memoize } from "../memoize.js";
import { Casts } from "./casts.js";
import { type JSONValue, jsonText, jsonValue } from "./json.js";
import { ARRAY_TYPE, type RawValue, typeName } from "./raw.js";
import { snapshot } from "./snapshot.js";

/**
 * One value in metadata: nil, a boolean, a number, a string, a `Time`, or an array or hash of these.
 *
 * @crystal Log::Metadata::Value
 * @example
 * const order = new Log.Metadata.Value({ lines: [{ sku: "A7" }] });
 * order.dig("lines", 0, "sku").asS(); // => "A7"
 * order; // => {"lines" => [{"sku" => "A7"}]}
 */
export class MetadataValue extends Casts<MetadataValue> {
  static readonly crystalName: string = "Log::Metadata::Value";
  /** @crystal Log::Metadata::Value#raw */
  declare readonly raw: RawValue<MetadataValue>;

  /**
   * Copies `value` in depth. A `Date` becomes a `Time`, a `Set` an array and an `Error` its class
   * and message. Any other object gives its `toJSON()`, its own `toString()`, or else its fields.
   * Raises `ArgumentError` for a value that contains itself.
   * @crystal Log::Metadata::Value.new
   */
  constructor(value: unknown) {
    super();
    this.raw = snapshot(value instanceof MetadataValue ? value.raw : value, toValue);
  }

  /**
   * The number of items in an array or hash.
   * @crystal Log::Metadata::Value#size
   */
  get size(): number {
    const items = collection(this.raw, " for #size");
    return Array.isArray(items) ? items.length : items.size;
  }

  /**
   * The item at an index, counted from the end if negative, or under a key. Raises `IndexError`
   * or `KeyError` if there is none.
   * @crystal Log::Metadata::Value#[]
   */
  get(indexOrKey: number | string): MetadataValue {
    const item = this.getOrNull(indexOrKey);
    if (item !== null) return item;
    if (this.raw instanceof Map) throw new KeyError(`Missing hash key: ${inspect(indexOrKey)}`);
    if (Number.isInteger(indexOrKey)) throw new IndexError();
    throw new Exception(`Expected int key for Array#[], not ${ARRAY_TYPE}`);
  }

  /**
   * Like `get`, with `null` for a missing item.
   * @crystal Log::Metadata::Value#[]?
   */
  getOrNull(indexOrKey: number | string): MetadataValue | null {
    const items = collection(this.raw, "");
    if (items instanceof Map) return items.get(indexOrKey as string) ?? null;
    return Number.isInteger(indexOrKey) ? (items.at(indexOrKey as number) ?? null) : null;
  }

  /**
   * Follows a path of indexes and keys with `get`.
   * @crystal Log::Metadata::Value#dig
   */
  dig(indexOrKey: number | string, ...subkeys: (number | string)[]): MetadataValue {
    return subkeys.reduce((value, key) => value.get(key), this.get(indexOrKey));
  }

  /**
   * Like `dig`, with `null` for a missing item.
   * @crystal Log::Metadata::Value#dig?
   */
  digOrNull(indexOrKey: number | string, ...subkeys: (number | string)[]): MetadataValue | null {
    const [next, ...rest] = subkeys;
    // As in Crystal, only the last step forgives a value that has no items.
    if (next !== undefined) return this.getOrNull(indexOrKey)?.digOrNull(next, ...rest) ?? null;
    return Array.isArray(this.raw) || this.raw instanceof Map ? this.getOrNull(indexOrKey) : null;
  }

  /**
   * A copy that shares its items with this one.
   * @crystal Log::Metadata::Value#dup
   */
  dup(): MetadataValue {
    return new MetadataValue(this.raw);
  }

  /**
   * A copy that shares nothing with this one.
   * @crystal Log::Metadata::Value#clone
   */
  clone(): MetadataValue {
    return new MetadataValue(snapshot(this.raw, (item) => toValue(item).clone()));
  }

  /**
   * Whether `other`, a metadata value or a bare one, is equal to `raw`.
   * @crystal Log::Metadata::Value#==
   */
  override equals(other: unknown): boolean {
    const bare = other instanceof MetadataValue ? other.raw : other;
    return equals(this.raw, bare);
  }

  /**
   * The value as a literal.
   * @crystal Log::Metadata::Value#inspect
   */
  override inspect(): string;
  override inspect(io: IO): void;
  override inspect(io?: IO): string | undefined {
    return writeOrReturn(literal(this), io);
  }

  /**
   * Lays the value out like the bare one.
   * @crystal Log::Metadata::Value#pretty_print
   */
  prettyPrint(pp: PrettyPrint): void {
    pp.print(this.raw);
  }

  /**
   * The text of the bare value.
   * @crystal Log::Metadata::Value#to_s
   */
  override toString(): string;
  override toString(io: IO): void;
  override toString(io?: IO): string | undefined {
    return writeOrReturn(toS(this.raw), io);
  }

  /**
   * The value as plain data, for `JSON.stringify`.
   * @crystal Log::Metadata::Value#to_json
   */
  toJSON(): JSONValue {
    return jsonValue(this);
  }

  /**
   * The JSON text exactly as Crystal writes it, with `2.0` for a float and all of a bigint's digits.
   * @crystal Log::Metadata::Value#to_json
   */
  toJSONString(): string {
    return jsonText(this);
  }
}

export function toValue(value: unknown): MetadataValue {
  return value instanceof MetadataValue ? value : new MetadataValue(value);
}

const MAY_NEED_ESCAPE = /[^ !$-[\]-~]/;
const firstKey = /* @__PURE__ */ memoize((key) => ["{", quoteString(key), " => "].join(""));
const laterKey = /* @__PURE__ */ memoize((key) => [", ", quoteString(key), " => "].join(""));

/** The same text as `inspect(raw)`, without its search for cycles, of which a snapshot has none. */
export function literal({ raw }: MetadataValue): string {
  if (typeof raw === "string") return MAY_NEED_ESCAPE.test(raw) ? quoteString(raw) : `"${raw}"`;
  if (typeof raw === "number") return formatNumber(raw);
  let text = "";
  if (Array.isArray(raw)) {
    for (const item of raw) text += text === "" ? literal(item) : `, ${literal(item)}`;
    return `[${text}]`;
  }
  if (!(raw instanceof Map)) return inspect(raw);
  for (const [key, item] of raw)
    text += (text === "" ? firstKey(key) : laterKey(key)) + literal(item);
  return text === "" ? "{}" : `${text}}`;
}

function collection<Item>(raw: RawValue<Item>, purpose: string): Item[] | Map<string, Item> {
  if (Array.isArray(raw) || raw instanceof Map) return raw;
  throw new Exception(`Expected Array or Hash${purpose}, not ${typeName(raw)}`);
}
