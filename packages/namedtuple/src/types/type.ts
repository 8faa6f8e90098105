import {
  ArgumentError,
  type ClassOf,
  className,
  Float,
  float,
  type IO,
  inspect,
  Reference,
  TypeCastError,
} from "@crystal-ts/core";
import { isPlainObject, isTuple, writeOrReturn } from "@crystal-ts/core/internal";

/** A `Type`, a class, or one of `String`, `Number`, `Boolean`, `BigInt` and `Symbol`. */
export type TypeLike = Type | ClassOf;

/** The TypeScript type of the values that a `TypeLike` stands for. */
export type Instance<T> =
  T extends Type<infer Value>
    ? Value
    : T extends MapConstructor
      ? Map<unknown, unknown>
      : T extends SetConstructor
        ? Set<unknown>
        : T extends ArrayConstructor
          ? unknown[]
          : T extends ClassOf<infer Prototype>
            ? T extends (...args: never[]) => infer Made
              ? Made extends string | number | boolean | bigint | symbol
                ? T extends DateConstructor
                  ? Date
                  : Made
                : Prototype
              : Prototype
            : never;

/** `Instance` for each key. */
export type Instances<Types> = { -readonly [K in keyof Types]: Instance<Types[K]> };

/** Rebuilds a value with `change` applied wherever its type says `Float64`. */
type FloatMapper = (value: unknown, change: (number: number | Float) => unknown) => unknown;

/**
 * A Crystal type that JavaScript has no class for, such as `Int32` or `nilable(String)`.
 *
 * @crystal Class
 * @example
 * Int32.cast(7); // => 7
 * Int32.cast(7.5); // raises TypeCastError: Cast from Float64 to Int32 failed
 */
export class Type<T = unknown> extends Reference {
  /**
   * How Crystal writes the type.
   * @crystal Class#name
   */
  readonly name: string;
  readonly #test: (value: unknown) => boolean;
  /** @internal */
  readonly mapFloats: FloatMapper;

  /** A type of your own: the values that pass `test`. */
  constructor(name: string, test: (value: unknown) => boolean);
  /** @internal */
  constructor(name: string, test: (value: unknown) => boolean, mapFloats: FloatMapper);
  constructor(name: string, test: (value: unknown) => boolean, mapFloats?: FloatMapper) {
    super();
    this.name = name;
    this.#test = test;
    this.mapFloats = mapFloats ?? withoutFloats;
  }

  /**
   * Whether `value` is of this type.
   * @crystal Class#===
   */
  caseEquals(value: unknown): value is T {
    return this.#test(value);
  }

  /**
   * `value` if it is of this type, and otherwise `TypeCastError`.
   * @crystal Class#cast
   */
  cast(value: unknown): T {
    if (this.#test(value)) return this.mapFloats(value ?? null, Number) as T;
    throw new TypeCastError(`Cast from ${typeNameOf(value)} to ${this.name} failed`);
  }

  /**
   * Whether `other` is a type of the same name.
   * @crystal Class#==
   */
  override equals(other: unknown): boolean {
    return other instanceof Type && other.name === this.name;
  }

  /**
   * The name.
   * @crystal Class#inspect
   */
  override inspect(): string;
  override inspect(io: IO): void;
  override inspect(io?: IO): string | undefined {
    return writeOrReturn(this.name, io);
  }

  /**
   * The name.
   * @crystal Class#to_s
   */
  override toString(): string;
  override toString(io: IO): void;
  override toString(io?: IO): string | undefined {
    return writeOrReturn(this.name, io);
  }
}

export function withoutFloats(value: unknown): unknown {
  return value;
}

/** `value` as it should print: a whole number that `type` calls a float shows its `.0`. */
export function withFloatMarks(type: Type, value: unknown): unknown {
  return type.mapFloats !== withoutFloats && type.caseEquals(value)
    ? type.mapFloats(value, float)
    : value;
}

export function toType(type: TypeLike): Type {
  if (type instanceof Type) return type;
  if (typeof type !== "function" || type.prototype === undefined) {
    throw new ArgumentError(`Expected a type or a class, not ${inspect(type)}`);
  }
  // `Object(value)` boxes a primitive, so that `String` and its kin work as classes do.
  const name = Object.is(type, Boolean) ? "Bool" : className(type);
  return new Type(name, (value) => value != null && Object(value) instanceof type);
}

/** Crystal drops a union's parentheses inside another type. */
export function bareName(type: Type): string {
  return type.name.replace(/^\((.*)\)$/, "$1");
}

function typeNameOf(value: unknown): string {
  if (value == null) return "Nil";
  if (typeof value === "boolean") return "Bool";
  if (typeof value === "number") {
    if (!Number.isSafeInteger(value)) return className(Float);
    return (value | 0) === value ? "Int32" : "Int64";
  }
  if (value instanceof Map) return "Hash";
  if (isTuple(value)) return "Tuple";
  return isPlainObject(value) ? "NamedTuple" : className(value.constructor);
}
