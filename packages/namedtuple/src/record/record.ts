import { ArgumentError, type ClassOf, inspect } from "@crystal-ts/core";
import { Layout } from "./layout.js";
import type { RecordArguments, RecordFields } from "./signature.js";
import { RecordStruct } from "./struct.js";

/** Some of a record's properties. None may have the name of a method that every record has. */
export type RecordProperties = object & {
  readonly [Member in Exclude<keyof RecordStruct, "toString"> | "prototype"]?: never;
};

/** The class that `record` returns. */
export interface RecordClass<Groups extends readonly object[], Parent = unknown> {
  /** A record from arguments by position, then an object of arguments by name. */
  new (
    ...args: Extract<RecordArguments<Groups>, unknown[]>
  ): RecordStruct<RecordFields<Groups>> & RecordFields<Groups> & Parent;
  /** An instance, for `instanceof` and for use as another field's type. */
  readonly prototype: RecordStruct<RecordFields<Groups>> & RecordFields<Groups> & Parent;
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
): RecordClass<Groups>;
/**
 * A record with a parent, as in `record Circle < Shape`.
 *
 * @crystal record
 * @example
 * abstract class Shape extends RecordStruct {}
 * const Circle = record("Circle", Shape, { radius: Float64 });
 * new Circle(2) instanceof Shape; // => true
 */
export function record<Parent extends RecordStruct, Groups extends readonly RecordProperties[]>(
  name: string,
  parent: ClassOf<Parent>,
  ...properties: Groups
): RecordClass<Groups, Parent>;
export function record(name: string, ...rest: unknown[]): unknown {
  if (typeof name !== "string") {
    throw new ArgumentError(`Expected a record's name, not ${inspect(name)}`);
  }
  const parent = isParent(rest[0]) ? (rest.shift() as typeof RecordStruct) : RecordStruct;
  const layout = new Layout(name, rest);
  for (const field of layout.fields) {
    if (field.name in parent.prototype) {
      layout.fail(`cannot have a field named ${field.name}, which would hide a method`);
    }
  }

  let lastSeen: object | undefined;
  class Made extends parent {
    static readonly crystalName: string = name;

    constructor(...args: unknown[]) {
      super(layout, args);
      if (new.target !== lastSeen) lastSeen = passNameOn(Made, new.target);
    }
  }
  return Object.defineProperty(Made, "name", { value: name });
}

function isParent(value: unknown): boolean {
  return typeof value === "function" && value.prototype instanceof RecordStruct;
}

/** A class that extends a record directly is that record with methods, so it prints as it. */
function passNameOn(made: { readonly crystalName: string }, subclass: object): object {
  if (Object.getPrototypeOf(subclass) === made && !Object.hasOwn(subclass, "crystalName")) {
    Reflect.defineProperty(subclass, "crystalName", { value: made.crystalName });
  }
  return subclass;
}
