import { ArgumentError, className, inspect, KeyError } from "@crystal-ts/core";
import { isPlainObject, namedEntries } from "@crystal-ts/core/internal";
import { isInteger } from "./coerce.js";
import { checkInt32 } from "./limits.js";

export function argumentAt(args: readonly unknown[], index: number): unknown {
  if (index >= args.length) throw new ArgumentError("Too few arguments");
  return args[index];
}

export function argumentNamed(args: readonly unknown[], name: string): unknown {
  const source = args.length === 1 ? args[0] : null;
  if (isPlainObject(source)) {
    return Object.hasOwn(source, name) ? source[name] : missingKey("hash", name);
  }
  if (source instanceof Map) return source.has(name) ? source.get(name) : missingKey("hash", name);
  const entries = namedEntries(source);
  if (entries === null) throw new ArgumentError("One hash or named tuple required");
  return (entries.find(([key]) => key === name) ?? missingKey("named tuple", name))[1];
}

function missingKey(collection: string, name: string): never {
  throw new KeyError(`Missing ${collection} key: ${inspect(name)}`);
}

/** The width or precision that a `*` takes. */
export function starArgument(args: readonly unknown[], index: number): number {
  const value = argumentAt(args, index);
  if (isInteger(value)) return checkInt32(Number(value));
  const found = `${inspect(value)} (${typeName(value)})`;
  throw new ArgumentError(`Expected dynamic value '*' to be an Int - ${found}`);
}

function typeName(value: unknown): string {
  if (value == null) return "Nil";
  if (typeof value === "number") return "Float64";
  if (typeof value === "boolean") return "Bool";
  if (value instanceof Map) return "Hash";
  return isPlainObject(value) ? "NamedTuple" : className(value.constructor);
}
