import { tuple } from "@crystal-ts/core";
import { descend, hasMethod, isPlainObject, isTuple } from "@crystal-ts/core/internal";

// The copy of each collection being cloned, so that one inside itself stays inside itself.
const inProgress = /* @__PURE__ */ new Map<object, object>();

/** Crystal's `clone`: collections are copied all the way down, objects by their own `clone()`. */
export function deepClone<T>(value: T): T {
  if (typeof value !== "object" || value === null) return value;
  return (inProgress.get(value) ?? descend(() => cloneObject(value))) as T;
}

function cloneObject(value: object): unknown {
  if (isPlainObject(value)) {
    return filled(value, { ...value }, (copy) => {
      for (const key of Object.keys(copy)) copy[key] = deepClone(copy[key]);
    });
  }
  if (hasMethod(value, "clone")) return value.clone();
  if (isTuple(value)) return tuple(...value.map(deepClone));
  if (Array.isArray(value)) {
    return filled(value, [] as unknown[], (copy) => {
      for (const item of value) copy.push(deepClone(item));
    });
  }
  if (value instanceof Map) {
    return filled(value, new Map<unknown, unknown>(), (copy) => {
      for (const [key, item] of value) copy.set(key, deepClone(item));
    });
  }
  if (value instanceof Set) {
    return filled(value, new Set<unknown>(), (copy) => {
      for (const item of value) copy.add(deepClone(item));
    });
  }
  // Not `value.slice()`, which on Node's Buffer shares the bytes.
  if (ArrayBuffer.isView(value) && "length" in value) return Uint8Array.prototype.slice.call(value);
  return value instanceof Date ? new Date(value) : value;
}

function filled<Copy extends object>(source: object, copy: Copy, fill: (copy: Copy) => void): Copy {
  inProgress.set(source, copy);
  try {
    fill(copy);
    return copy;
  } finally {
    inProgress.delete(source);
  }
}
