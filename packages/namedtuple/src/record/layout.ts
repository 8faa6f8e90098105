import { ArgumentError, inspect } from "@crystal-ts/core";
import { isPlainObject } from "@crystal-ts/core/internal";
import { Float64 } from "../types/scalars.js";
import { Type, toType } from "../types/type.js";
import { Default } from "./default.js";

export interface Field {
  readonly name: string;
  readonly type: Type;
  readonly fallback: Default | null;
}

/** A field from what follows its name: a type, a `withDefault`, or a default alone. */
function toField(name: string, property: unknown): Field {
  if (property instanceof Default) return { name, type: property.type, fallback: property };
  if (property instanceof Type || typeof property === "function") {
    return { name, type: toType(property), fallback: null };
  }
  if (typeof property === "number" && !Number.isInteger(property)) {
    return { name, type: Float64, fallback: new Default(Float64, property) };
  }
  // Only what binding arguments asks: whether nil or a plain object can be this field's value.
  const isAlike = (value: unknown) =>
    (value == null) === (property == null) && isPlainObject(value) === isPlainObject(property);
  const type = new Type("Object", isAlike);
  return { name, type, fallback: new Default(type, property ?? null) };
}

/** A record's fields, and how a call's arguments fill them. */
export class Layout {
  readonly name: string;
  readonly fields: readonly Field[];
  readonly #positions = new Map<string, number>();

  constructor(name: string, groups: readonly unknown[]) {
    this.name = name;
    this.fields = groups.flatMap((group) => {
      if (isPlainObject(group)) return Object.entries(group).map((pair) => toField(...pair));
      throw new ArgumentError(`Expected an object of fields for ${name}, not ${inspect(group)}`);
    });
    for (const [position, field] of this.fields.entries()) {
      if (this.#positions.has(field.name)) this.fail(`has two fields named ${field.name}`);
      this.#positions.set(field.name, position);
    }
  }

  fail(problem: string): never {
    throw new ArgumentError(`Record ${this.name} ${problem}`);
  }

  /** Stores on `target` the positional arguments, then the named ones, then the defaults. */
  assign(target: Record<string, unknown>, args: readonly unknown[]): void {
    const last = args.at(-1);
    const named = isPlainObject(last) && this.#isNamed(last, args.length - 1) ? last : null;
    const count = named === null ? args.length : args.length - 1;
    if (count > this.fields.length) {
      this.fail(`takes at most ${this.fields.length} arguments, but was given ${count}`);
    }
    if (named !== null) this.checkNames(named, count);
    let position = 0;
    for (const field of this.fields) {
      const value = position < count ? args[position] : namedValue(named, field);
      target[field.name] = value !== undefined ? value : this.#missing(field, position < count);
      position++;
    }
  }

  /** Raises unless each key names a field at or after `first`. */
  checkNames(named: object, first: number): void {
    for (const key of Object.keys(named)) {
      const position = this.#positions.get(key) ?? this.fail(`has no field named ${key}`);
      if (position < first) this.fail(`was given ${key} twice`);
    }
  }

  /** A last plain object is the value of a field that takes one, unless it reads as named arguments. */
  #isNamed(last: Record<string, unknown>, position: number): boolean {
    if (!this.fields[position]?.type.caseEquals(last)) return true;
    const rest = this.fields.slice(position);
    return (
      Object.keys(last).every((key) => (this.#positions.get(key) ?? -1) >= position) &&
      rest.every((field) => field.fallback !== null || Object.hasOwn(last, field.name))
    );
  }

  #missing(field: Field, wasPassed: boolean): unknown {
    if (wasPassed && field.type.caseEquals(null)) return null;
    if (field.fallback === null) this.fail(`is missing its argument ${field.name}`);
    return field.fallback.make();
  }
}

/** A named argument. `undefined` is nil for a field that can be nil, and otherwise no argument. */
export function namedValue(named: Record<string, unknown> | null, field: Field): unknown {
  if (named === null || !Object.hasOwn(named, field.name)) return undefined;
  const value = named[field.name];
  return value === undefined && field.type.caseEquals(null) ? null : value;
}
