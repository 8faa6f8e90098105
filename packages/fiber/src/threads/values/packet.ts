// Structured cloning alone would strip classes silently, and overflow the stack on a long list. So a
// value is first flattened into one entry for each object, which refer to each other by index.
import type { State } from "../../runtime/state.js";

/** A primitive, or the index of an entry. */
export type Item = string | number | bigint | boolean | null | undefined | readonly [index: number];

export type Entry =
  | { readonly kind: "array" | "tuple" | "set" | "map"; readonly items: Item[] }
  | { readonly kind: "object"; readonly type: string | null; readonly items: Item[] }
  | { readonly kind: "error"; readonly lineage: readonly string[]; readonly items: Item[] }
  | { readonly kind: "enum"; readonly type: string; readonly value: number }
  | { readonly kind: "coded"; readonly type: string; readonly data: Graph }
  | { readonly kind: "native" | "buffer"; readonly value: object }
  | { readonly kind: "symbol"; readonly key: string }
  | { readonly kind: "shared"; readonly index: number };

/** Maps and objects list their keys and values alternately. */
export interface Graph {
  readonly root: Item;
  readonly entries: readonly Entry[];
}

/** A flattened value, and the channels and the like that it mentions. */
export interface Packet<Shared = State> {
  readonly graph: Graph;
  readonly shared: readonly Shared[];
}
