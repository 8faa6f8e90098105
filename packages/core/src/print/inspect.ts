import { className } from "../class-name.js";
import { descend, visitOnce } from "../nesting.js";
import { hasMethod } from "../protocols.js";
import { formatNumber } from "../text/number.js";
import { quoteKey, quoteString, quoteSymbol } from "../text/quote.js";
import {
  collectionShape,
  cycleText,
  isSlice,
  referencePrefix,
  referenceShape,
  type Shape,
  startsWithBrace,
} from "./shape.js";

/**
 * The unambiguous text of any value, as Crystal's `p` prints it. An object's own `inspect()`
 * takes precedence.
 *
 * @crystal Object#inspect
 * @example
 * inspect([1, 2.5, null, new Map([["a", true]])]); // => "[1, 2.5, nil, {\"a\" => true}]"
 */
export function inspect(value: unknown): string {
  switch (typeof value) {
    case "string":
      return quoteString(value);
    case "number":
      return formatNumber(value);
    case "symbol":
      return quoteSymbol(value.description ?? "");
    case "function":
      return isClass(value) ? className(value) : `${referencePrefix(value, "Proc")}>`;
    case "object":
    case "undefined":
      return value == null ? "nil" : descend(() => inspectObject(value));
    default:
      return String(value);
  }
}

function isClass(value: object): boolean {
  return Object.getOwnPropertyDescriptor(value, "prototype")?.writable === false;
}

function inspectObject(value: object): string {
  return opaqueText(value) ?? inspectShape(value, collectionShape(value) ?? referenceShape(value));
}

/** The text of an object that is not printed part by part, and `null` for one that is. */
export function opaqueText(value: object): string | null {
  // Node's Buffer has an `inspect` of its own, but it is `Bytes` here.
  if (hasMethod(value, "inspect") && !isSlice(value)) return String(value.inspect());
  if (value instanceof Error) return `#<${value.name}:${value.message}>`;
  if (value instanceof Date) return value.toJSON() ?? String(value);
  return value instanceof RegExp ? String(value) : null;
}

const path: object[] = [];

export function inspectShape(value: object, shape: Shape): string {
  return visitOnce(
    path,
    value,
    () => shape.open + inspectParts(shape) + shape.close,
    () => cycleText(shape),
  );
}

function inspectParts(shape: Shape): string {
  switch (shape.kind) {
    case "list": {
      const text = Array.from(shape.items, inspect).join(", ");
      return shape.open === "{" && startsWithBrace(shape.items[0]) ? ` ${text} ` : text;
    }
    case "hash": {
      const text = shape.entries
        .map(([key, item]) => `${inspect(key)} => ${inspect(item)}`)
        .join(", ");
      return startsWithBrace(shape.entries[0]?.[0]) ? ` ${text} ` : text;
    }
    case "named":
      return shape.entries.map(([key, item]) => `${quoteKey(key)}: ${inspect(item)}`).join(", ");
    case "struct":
      return shape.entries.map(([name, item]) => `@${name}=${inspect(item)}`).join(", ");
    case "reference":
      return shape.entries.map(([name, item]) => ` @${name}=${inspect(item)}`).join(",");
  }
}
