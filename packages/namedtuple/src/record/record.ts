import { ArgumentError, inspect } from "@crystal-ts/core";
import { Layout } from "./layout.js";
import type { RecordArguments, RecordFields } from "./signature.js";
import { RecordStruct } from "./struct.js";

/** Some of a record's properties. None may have the name of a method that every record has. */
export type RecordProperties = object & {
  readonly [Method in Exclude<keyof RecordStruct, "toString">]?: never;
};

/** The class that `record` returns. */
export interface RecordClass<Groups extends readonly object[]> {
  /** A record from arguments by position, then an object of arguments by name. */
  new (
    ...args: Extract<RecordArguments<Groups>, unknown[]>
  ): RecordStruct<RecordFields<Groups>> & RecordFields<Groups>;
  /** An instance, for `instanceof` and for use as another field's type. */
  readonly prototype: RecordStruct<RecordFields<Groups>> & RecordFields<Groups>;
  /** The name that it prints with. */
  readonly crystalName: string;
}

/**
 * An immutable struct class. Each property is a type, a default, or both by `withDefault`. Extend
 * the class to add methods.
 *
 * Properties may share an object, but TypeScript cannot see the order of its keys: to pass fields
 * of different types by position, give each its own.
 *
 * @crystal record
 * @example
 * class Item extends record("Item", { name: String }, { count: 1 }) {
 *   get label(): string {
 *     return `${this.count} × ${this.name}`;
 *   }
 * }
 * new Item("nail", 40).label; // => "40 × nail"
 * new Item({ name: "saw" }); // => Item(@name="saw", @count=1)
 */
export function record<Groups extends readonly RecordProperties[]>(
  name: string,
  ...properties: Groups
): RecordClass<Groups> {
  if (typeof name !== "string") {
    throw new ArgumentError(`Expected a record's name, not ${inspect(name)}`);
  }
  const layout = new Layout(name, properties);
  for (const field of layout.fields) {
    if (field.name in RecordStruct.prototype) {
      layout.fail(`cannot have a field named ${field.name}, which would hide a method`);
    }
  }

  let lastSeen: object | undefined;
  class Made extends RecordStruct {
    static readonly crystalName: string = name;

    constructor(...args: unknown[]) {
      super(layout, args);
      if (new.target !== lastSeen) lastSeen = passNameOn(Made, new.target);
    }
  }
  return Object.defineProperty(Made, "name", { value: name }) as unknown as RecordClass<Groups>;
}

/** A class that extends a record directly is that record with methods, so it prints as it. */
function passNameOn(made: { readonly crystalName: string }, subclass: object): object {
  if (Object.getPrototypeOf(subclass) === made && !Object.hasOwn(subclass, "crystalName")) {
    Reflect.defineProperty(subclass, "crystalName", { value: made.crystalName });
  }
  return subclass;
}
