import { type ClassOf, className, Range } from "@crystal-ts/core";
import { isTuple, namedEntries, quoteKey } from "@crystal-ts/core/internal";

/** The Crystal name of a class, JavaScript's own included. */
export function nameOfClass(type: ClassOf): string {
  if (type === Boolean) return "Bool";
  if (type === Map) return "Hash";
  if (type === Uint8Array) return "Slice(UInt8)";
  return type === Function ? "Proc" : className(type);
}

/** The type Crystal would give a literal of `value`: a collection's comes from its elements. */
export function typeName(value: unknown, enclosing: readonly object[] = []): string {
  if (value == null) return "Nil";
  if (typeof value === "bigint") return BigInt.asIntN(64, value) === value ? "Int64" : "BigInt";
  if (typeof value === "number") {
    if (!Number.isSafeInteger(value) || Object.is(value, -0)) return "Float64";
    return (value | 0) === value ? "Int32" : "Int64";
  }
  if (value instanceof Uint8Array) return nameOfClass(Uint8Array);
  const generic = typeof value === "object" ? genericName(value, enclosing) : null;
  return generic ?? nameOfClass(value.constructor);
}

function genericName(value: object, enclosing: readonly object[]): string | null {
  const isCycle = enclosing.includes(value);
  const inner = (item: unknown): string => typeName(item, [...enclosing, value]);
  const union = (items: Iterable<unknown>): string => {
    const names = isCycle ? [] : [...new Set(Array.from(items, inner))];
    return names.sort(nilLast).join(" | ");
  };
  if (isTuple(value)) return `Tuple(${value.map(inner).join(", ")})`;
  if (value instanceof Range) return `Range(${inner(value.begin)}, ${inner(value.end)})`;
  if (Array.isArray(value)) return withArguments("Array", union(value));
  if (value instanceof Set) return withArguments("Set", union(value));
  if (value instanceof Map)
    return withArguments("Hash", union(value.keys()), union(value.values()));
  const entries = namedEntries(value);
  if (entries === null) return null;
  if (isCycle) return "NamedTuple";
  return `NamedTuple(${entries.map(([key, item]) => `${quoteKey(key)}: ${inner(item)}`).join(", ")})`;
}

function withArguments(name: string, ...types: string[]): string {
  return types[0] === "" ? name : `${name}(${types.join(", ")})`;
}

function nilLast(a: string, b: string): number {
  return Number(a === "Nil") - Number(b === "Nil") || (a < b ? -1 : 1);
}
