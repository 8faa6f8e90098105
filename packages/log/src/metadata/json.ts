import { Float } from "@crystal-ts/core";
import { formatFloat, formatNumber } from "@crystal-ts/core/internal";
import { memoize } from "../memoize.js";
import type { RawValue } from "./raw.js";

/** What `toJSON` gives: data that `JSON.stringify` takes as it is. */
export type JSONValue =
  null | boolean | number | string | JSONValue[] | { [key: string]: JSONValue };

interface Node {
  readonly raw: RawValue<Node>;
}

const NEEDS_ESCAPE = /[^ !#-[\]-~\x80-\ud7ff\ue000-\uffff]/;

export function jsonString(text: string): string {
  if (!NEEDS_ESCAPE.test(text)) return `"${text}"`;
  return JSON.stringify(text).replaceAll("\x7f", "\\u007f");
}

/** JSON as Crystal writes it: floats keep their point, integers every digit, keys their order. */
export function jsonText({ raw }: Node): string {
  if (typeof raw === "string") return jsonString(raw);
  if (typeof raw === "number") return Number.isFinite(raw) ? formatNumber(raw) : "null";
  if (typeof raw !== "object" || raw === null) return String(raw);
  if (raw instanceof Float) return Number.isFinite(raw.value) ? formatFloat(raw.value) : "null";
  let text = "";
  if (Array.isArray(raw)) {
    for (const item of raw) text += text === "" ? jsonText(item) : `,${jsonText(item)}`;
    return `[${text}]`;
  }
  if (!(raw instanceof Map)) return jsonString(raw.toJSON());
  for (const [key, item] of raw) text += label(key, text === "") + jsonText(item);
  return text === "" ? "{}" : `${text}}`;
}

export function jsonObjectText(keys: readonly string[], values: readonly Node[]): string {
  let text = "";
  for (let index = 0; index < keys.length; index++) {
    text += label(keys[index] as string, index === 0) + jsonText(values[index] as Node);
  }
  return text === "" ? "{}" : `${text}}`;
}

const firstLabel = /* @__PURE__ */ memoize((key) => ["{", jsonString(key), ":"].join(""));
const laterLabel = /* @__PURE__ */ memoize((key) => [",", jsonString(key), ":"].join(""));

function label(key: string, isFirst: boolean): string {
  return isFirst ? firstLabel(key) : laterLabel(key);
}

export function jsonValue({ raw }: Node): JSONValue {
  // `JSON.stringify` refuses a bigint, and a number would lose digits.
  if (typeof raw === "bigint") return Number.isSafeInteger(Number(raw)) ? Number(raw) : String(raw);
  if (typeof raw !== "object" || raw === null) return raw;
  if (Array.isArray(raw)) return raw.map(jsonValue);
  return raw instanceof Map ? jsonObject(raw) : raw.toJSON();
}

export function jsonObject(pairs: Iterable<readonly [string, Node]>): Record<string, JSONValue> {
  return Object.fromEntries(Array.from(pairs, ([key, item]) => [key, jsonValue(item)]));
}
