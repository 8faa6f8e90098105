import { Struct, TypeCastError } from "@crystal-ts/core";
import { Time } from "@crystal-ts/time";
import { ARRAY_TYPE, floatIn, HASH_TYPE, integerIn, type RawValue, typeName } from "./raw.js";

/**
 * The `as…` casts of a metadata value. Each raises `TypeCastError` for a value of another type,
 * and its `OrNull` twin gives `null`.
 * @crystal Log::Metadata::Value
 */
export abstract class Casts<Item> extends Struct {
  /**
   * The value itself. The items of an array or hash are metadata values in turn.
   * @crystal Log::Metadata::Value#raw
   */
  abstract readonly raw: RawValue<Item>;

  /**
   * `null`, if the value is nil.
   * @crystal Log::Metadata::Value#as_nil
   */
  asNil(): null {
    return this.raw === null ? null : castFailed(this.raw, "Nil");
  }

  /**
   * The array.
   * @crystal Log::Metadata::Value#as_a
   */
  asA(): Item[] {
    return this.asAOrNull() ?? castFailed(this.raw, ARRAY_TYPE);
  }

  /**
   * Like `asA`, with `null` for another type.
   * @crystal Log::Metadata::Value#as_a?
   */
  asAOrNull(): Item[] | null {
    return Array.isArray(this.raw) ? this.raw : null;
  }

  /**
   * The hash.
   * @crystal Log::Metadata::Value#as_h
   */
  asH(): Map<string, Item> {
    return this.asHOrNull() ?? castFailed(this.raw, HASH_TYPE);
  }

  /**
   * Like `asH`, with `null` for another type.
   * @crystal Log::Metadata::Value#as_h?
   */
  asHOrNull(): Map<string, Item> | null {
    return this.raw instanceof Map ? this.raw : null;
  }

  /**
   * The boolean.
   * @crystal Log::Metadata::Value#as_bool
   */
  asBool(): boolean {
    return this.asBoolOrNull() ?? castFailed(this.raw, "Bool");
  }

  /**
   * Like `asBool`, with `null` for another type.
   * @crystal Log::Metadata::Value#as_bool?
   */
  asBoolOrNull(): boolean | null {
    return typeof this.raw === "boolean" ? this.raw : null;
  }

  /**
   * The string.
   * @crystal Log::Metadata::Value#as_s
   */
  asS(): string {
    return this.asSOrNull() ?? castFailed(this.raw, "String");
  }

  /**
   * Like `asS`, with `null` for another type.
   * @crystal Log::Metadata::Value#as_s?
   */
  asSOrNull(): string | null {
    return typeof this.raw === "string" ? this.raw : null;
  }

  /**
   * The time.
   * @crystal Log::Metadata::Value#as_time
   */
  asTime(): Time {
    return this.asTimeOrNull() ?? castFailed(this.raw, "Time");
  }

  /**
   * Like `asTime`, with `null` for another type.
   * @crystal Log::Metadata::Value#as_time?
   */
  asTimeOrNull(): Time | null {
    return this.raw instanceof Time ? this.raw : null;
  }

  /**
   * The integer, if it fits 32 signed bits.
   * @crystal Log::Metadata::Value#as_i
   */
  asI(): number {
    return this.asIOrNull() ?? castFailed(this.raw, "Int32");
  }

  /**
   * Like `asI`, with `null` for another type.
   * @crystal Log::Metadata::Value#as_i?
   */
  asIOrNull(): number | null {
    return integerIn(this.raw, "Int32") as number | null;
  }

  /**
   * The integer, if it fits 64 signed bits.
   * @crystal Log::Metadata::Value#as_i64
   */
  asI64(): number | bigint {
    return this.asI64OrNull() ?? castFailed(this.raw, "Int64");
  }

  /**
   * Like `asI64`, with `null` for another type.
   * @crystal Log::Metadata::Value#as_i64?
   */
  asI64OrNull(): number | bigint | null {
    return integerIn(this.raw, "Int64");
  }

  /**
   * The integer, if it fits 32 unsigned bits.
   * @crystal Log::Metadata::Value#as_u
   */
  asU(): number {
    return this.asUOrNull() ?? castFailed(this.raw, "UInt32");
  }

  /**
   * Like `asU`, with `null` for another type.
   * @crystal Log::Metadata::Value#as_u?
   */
  asUOrNull(): number | null {
    return integerIn(this.raw, "UInt32") as number | null;
  }

  /**
   * The integer, if it fits 64 unsigned bits.
   * @crystal Log::Metadata::Value#as_u64
   */
  asU64(): number | bigint {
    return this.asU64OrNull() ?? castFailed(this.raw, "UInt64");
  }

  /**
   * Like `asU64`, with `null` for another type.
   * @crystal Log::Metadata::Value#as_u64?
   */
  asU64OrNull(): number | bigint | null {
    return integerIn(this.raw, "UInt64");
  }

  /**
   * The float.
   * @crystal Log::Metadata::Value#as_f
   */
  asF(): number {
    return this.asFOrNull() ?? castFailed(this.raw, "Float32");
  }

  /**
   * Like `asF`, with `null` for another type.
   * @crystal Log::Metadata::Value#as_f?
   */
  asFOrNull(): number | null {
    return floatIn(this.raw);
  }

  /**
   * The float.
   * @crystal Log::Metadata::Value#as_f64
   */
  asF64(): number {
    return this.asF64OrNull() ?? castFailed(this.raw, "Float64");
  }

  /**
   * Like `asF64`, with `null` for another type.
   * @crystal Log::Metadata::Value#as_f64?
   */
  asF64OrNull(): number | null {
    return floatIn(this.raw);
  }
}

function castFailed(raw: RawValue<unknown>, wanted: string): never {
  throw new TypeCastError(`Cast from ${typeName(raw)} to ${wanted} failed`);
}
