import type { CharSet } from "../unicode/char-set.js";

export type Anchor =
  "start" | "end" | "endOrFinalNewline" | "lineStart" | "lineEnd" | "boundary" | "notBoundary";

export interface Group {
  readonly kind: "group";
  readonly number: number;
  readonly body: Node;
}

export interface Repeat {
  readonly kind: "repeat";
  readonly body: Node;
  readonly min: number;
  readonly max: number;
  readonly mode: "greedy" | "lazy" | "possessive";
}

export interface Look {
  readonly kind: "look";
  readonly body: Node;
  readonly behind: boolean;
  readonly negated: boolean;
}

/** A pattern with its options applied: case, dot and line modes are gone from it. */
export type Node =
  | { readonly kind: "set"; readonly set: CharSet }
  | { readonly kind: "anchor"; readonly anchor: Anchor }
  | { readonly kind: "sequence" | "choice"; readonly items: readonly Node[] }
  | { readonly kind: "backreference"; readonly group: Group }
  | Group
  | Repeat
  | Look;

export interface Pattern {
  readonly root: Node;
  readonly captureCount: number;
  readonly names: ReadonlyMap<string, readonly number[]>;
  readonly hasBackreference: boolean;
}

/** Not an `Error`, since it is routine and a stack trace is dear. */
export const DECLINED: unique symbol = /* @__PURE__ */ Symbol("declined");

/** Leaves the pattern to PCRE2, which also reports it if it is invalid. */
export function decline(): never {
  throw DECLINED;
}

export function childrenOf(node: Node): readonly Node[] {
  if ("items" in node) return node.items;
  return "body" in node ? [node.body] : [];
}

export function canBeEmpty(node: Node): boolean {
  switch (node.kind) {
    case "set":
      return false;
    case "sequence":
      return node.items.every(canBeEmpty);
    case "choice":
      return node.items.some(canBeEmpty);
    case "group":
      return canBeEmpty(node.body);
    case "repeat":
      return node.min === 0 || canBeEmpty(node.body);
    case "backreference":
      return canBeEmpty(node.group);
    default:
      return true;
  }
}
