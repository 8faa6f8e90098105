import { deepClone } from "../clone.js";
import { type Instance, type Type, type TypeLike, toType } from "../types/type.js";

/** A record field's type with its default. Make one with `withDefault`. */
export class Default<T = unknown> {
  /** The field's type. */
  readonly type: Type<T>;
  readonly #source: T | (() => T);

  constructor(type: Type<T>, source: T | (() => T)) {
    this.type = type;
    this.#source = source;
  }

  /** The value for one new record, which shares no collection with another's. */
  make(): T {
    const source = this.#source;
    return typeof source === "function" ? (source as () => T)() : deepClone(source);
  }
}

/**
 * A record field with a type and a default: `withDefault(Float64, 0)` is `: Float64 = 0.0`. A
 * function is called for each record that needs the default.
 *
 * @crystal record
 * @example
 * const Note = record("Note", { text: withDefault(nilable(String), null) });
 * new Note(); // => Note(@text=nil)
 */
export function withDefault<T extends TypeLike>(
  type: T,
  value: NoInfer<Instance<T>> | (() => NoInfer<Instance<T>>),
): Default<Instance<T>> {
  return new Default(toType(type) as Type<Instance<T>>, value);
}
