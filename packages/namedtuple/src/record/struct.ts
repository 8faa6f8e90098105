import { ArgumentError, inspect, Struct } from "@crystal-ts/core";
import { isPlainObject } from "@crystal-ts/core/internal";
import { deepClone } from "../clone.js";
import { withFloatMarks } from "../types/type.js";
import { type Field, Layout, namedValue } from "./layout.js";

/**
 * The base of each class that `record` makes. Its fields are frozen own properties. Extend it, with
 * methods only, for a parent that several records share.
 * @crystal record
 */
export abstract class RecordStruct<Fields extends object = never> extends Struct {
  readonly #layout: Layout;

  /** @internal */
  constructor(layout: Layout, args: readonly unknown[]) {
    super();
    if (!(layout instanceof Layout)) {
      throw new ArgumentError("A record's parent is abstract, and cannot define a constructor");
    }
    this.#layout = layout;
    layout.assign(this.#values, args);
    Object.freeze(this);
  }

  /**
   * A record of the same class with some fields changed.
   *
   * @crystal record#copy_with
   * @example
   * const Size = record("Size", { width: 1, height: 1 });
   * new Size(3, 4).copyWith({ width: 5 }); // => Size(@width=5, @height=4)
   */
  copyWith(changes: Partial<Fields> = {}): this {
    if (!isPlainObject(changes)) {
      throw new ArgumentError(`Expected an object of changes, not ${inspect(changes)}`);
    }
    this.#layout.checkNames(changes, 0);
    return this.#rebuild((field) => {
      const changed = namedValue(changes, field);
      return changed === undefined ? this.#values[field.name] : changed;
    });
  }

  /**
   * A deep copy. An object that is no collection and has no `clone()` is shared.
   * @crystal record#clone
   */
  clone(): this {
    return this.#rebuild((field) => deepClone(this.#values[field.name]));
  }

  /** The fields, with each `Float64` marked so that it prints as one. */
  override instanceVariables(): object {
    return Object.fromEntries(
      this.#layout.fields.map(({ name, type }) => [name, withFloatMarks(type, this.#values[name])]),
    );
  }

  get #values(): Record<string, unknown> {
    return this as object as Record<string, unknown>;
  }

  /** Goes through the constructor, as Crystal does, so that a subclass's checks run. */
  #rebuild(valueFor: (field: Field) => unknown): this {
    const args = this.#layout.fields.map(valueFor);
    // Empty named arguments keep a last plain object from being read as them.
    if (isPlainObject(args.at(-1))) args.push({});
    return new (this.constructor as new (...args: unknown[]) => this)(...args);
  }
}
