import { bareName, type Instance, Type, type TypeLike, toType, withoutFloats } from "./type.js";

const Nil = /* @__PURE__ */ new Type<null>("Nil", (value) => value == null);
const unionMembers = /* @__PURE__ */ new WeakMap<Type, readonly Type[]>();

/**
 * A value of any of these types.
 *
 * @crystal Union
 * @example
 * unionOf(String, Int32); // => (Int32 | String)
 */
export function unionOf<Members extends readonly [TypeLike, ...TypeLike[]]>(
  ...members: Members
): Type<Instance<Members[number]>> {
  const types = members.map(toType).flatMap((type) => unionMembers.get(type) ?? type);
  const memberFor = (value: unknown) => types.find((type) => type.caseEquals(value));
  const union = new Type<Instance<Members[number]>>(
    unionName(types),
    (value) => memberFor(value) !== undefined,
    types.every((type) => type.mapFloats === withoutFloats)
      ? withoutFloats
      : (value, change) => (memberFor(value) ?? Nil).mapFloats(value, change),
  );
  unionMembers.set(union, types);
  return union;
}

/**
 * `T?`: a value of this type, or `null`.
 *
 * @crystal Union
 * @example
 * nilable(String).cast(undefined); // => nil
 */
export function nilable<T extends TypeLike>(type: T): Type<Instance<T> | null> {
  return unionOf(type, Nil);
}

/**
 * An array whose items are all of one type.
 *
 * @crystal Array
 * @example
 * arrayOf(nilable(String)); // => Array(String | Nil)
 */
export function arrayOf<Item extends TypeLike>(item: Item): Type<Instance<Item>[]> {
  const type = toType(item);
  return new Type(
    `Array(${bareName(type)})`,
    (value) => Array.isArray(value) && value.every((each) => type.caseEquals(each)),
    type.mapFloats === withoutFloats
      ? withoutFloats
      : (value, change) => (value as unknown[]).map((each) => type.mapFloats(each, change)),
  );
}

/**
 * A `Map` with keys of one type and values of another.
 *
 * @crystal Hash
 * @example
 * hashOf(String, Int32); // => Hash(String, Int32)
 */
export function hashOf<K extends TypeLike, V extends TypeLike>(
  key: K,
  value: V,
): Type<Map<Instance<K>, Instance<V>>> {
  const [keys, values] = [toType(key), toType(value)];
  const pairs = (hash: unknown) => [...(hash as Map<unknown, unknown>)];
  return new Type(
    `Hash(${bareName(keys)}, ${bareName(values)})`,
    (hash) =>
      hash instanceof Map &&
      pairs(hash).every(([k, v]) => keys.caseEquals(k) && values.caseEquals(v)),
    values.mapFloats === withoutFloats
      ? withoutFloats
      : (hash, change) => new Map(pairs(hash).map(([k, v]) => [k, values.mapFloats(v, change)])),
  );
}

/**
 * Any TypeScript type, which only the compiler checks: at run time all but nil passes.
 *
 * @example
 * const Job = record("Job", { state: unchecked<"queued" | "done">() });
 * new Job("done"); // => Job(@state="done")
 */
export function unchecked<T extends NonNullable<unknown>>(name: string = "Object"): Type<T> {
  return new Type(name, (value) => value != null);
}

/** Crystal lists a union's members by name, with `Nil` last. */
function unionName(types: readonly Type[]): string {
  const names = new Set(types.map((type) => type.name));
  const last = names.delete(Nil.name) ? [Nil.name] : [];
  const sorted = [...[...names].sort(), ...last];
  return sorted.length > 1 ? `(${sorted.join(" | ")})` : sorted.join("");
}
