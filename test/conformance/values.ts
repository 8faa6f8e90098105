import { chr } from "@crystal-ts/char";
import { decodeUtf8, float } from "@crystal-ts/core";

/** A Crystal value in a case's `args`, with a tag for each type that JSON lacks. */
export type Tagged =
  | null
  | boolean
  | number
  | string
  | Tagged[]
  | { float: string }
  | { bigint: string }
  | { char: number }
  | { bytes: number[] }
  | { hash: [Tagged, Tagged][] };

export function value(json: Tagged): unknown {
  if (Array.isArray(json)) return json.map(value);
  if (json === null || typeof json !== "object") return json;
  if ("float" in json) return float(Number(json.float));
  if ("bigint" in json) return BigInt(json.bigint);
  if ("char" in json) return chr(json.char);
  if ("bytes" in json) return decodeUtf8(Uint8Array.from(json.bytes));
  return new Map(json.hash.map(([key, item]) => [value(key), value(item)]));
}
