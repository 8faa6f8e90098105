import { className } from "../class-name.js";
import { hasMethod, isNamedTuple, type NamedEntries, namedEntries } from "../protocols.js";
import { underscore } from "../text/underscore.js";
import { isTuple } from "../tuple.js";

/** A compound value taken apart, for `inspect` and the pretty printer to lay out. */
export type Shape = { readonly open: string; readonly close: string } & (
  | { readonly kind: "list"; readonly items: readonly unknown[] }
  | { readonly kind: "hash"; readonly entries: readonly (readonly [unknown, unknown])[] }
  | { readonly kind: "named" | "struct" | "reference"; readonly entries: NamedEntries }
);

/** The shape of a collection or named tuple, and `null` for any other object. */
export function collectionShape(value: object): Shape | null {
  if (isTuple(value)) return { kind: "list", open: "{", close: "}", items: value };
  if (Array.isArray(value)) return { kind: "list", open: "[", close: "]", items: value };
  if (value instanceof Map) return { kind: "hash", open: "{", close: "}", entries: [...value] };
  if (value instanceof Set) return { kind: "list", open: "Set{", close: "}", items: [...value] };
  if (isSlice(value)) {
    const open = value instanceof Uint8Array ? "Bytes[" : "Slice[";
    return { kind: "list", open, close: "]", items: Array.from(value) };
  }
  const entries = namedEntries(value);
  return entries && { kind: "named", open: "{", close: "}", entries };
}

export function structShape(value: object): Shape {
  const open = `${className(value.constructor)}(`;
  return { kind: "struct", open, close: ")", entries: fieldsOf(value) };
}

export function referenceShape(value: object): Shape {
  return { kind: "reference", open: referencePrefix(value), close: ">", entries: fieldsOf(value) };
}

/** What stands for a value inside itself. */
export function cycleText({ kind, open, close }: Shape): string {
  return `${open}${kind === "reference" ? " " : ""}...${close}`;
}

export function isSlice(value: unknown): value is ArrayLike<number | bigint> {
  return ArrayBuffer.isView(value) && "length" in value;
}

/** Whether a value prints with a leading brace, which must not touch an enclosing one. */
export function startsWithBrace(value: unknown): boolean {
  return value instanceof Map || isTuple(value) || isNamedTuple(value);
}

/** Fields under their Crystal names: `userId` is the port of `@user_id`. */
function fieldsOf(value: object): NamedEntries {
  const fields = hasMethod(value, "instanceVariables") ? value.instanceVariables() : value;
  return Object.entries(fields as object).map(([name, field]) => [underscore(name), field]);
}

const addresses = /* @__PURE__ */ new WeakMap<object, number>();
let nextAddress = 0x7f00_0000_0000;

/** A number unique to an object. JavaScript hides addresses, so it is one that looks like them. */
export function objectId(value: object): number {
  let address = addresses.get(value);
  if (address === undefined) {
    address = nextAddress;
    nextAddress += 16;
    addresses.set(value, address);
  }
  return address;
}

/** `#<Name:0x7f…`, without the closing bracket. */
export function referencePrefix(
  value: object,
  name: string = className(value.constructor),
): string {
  return `#<${name}:0x${objectId(value).toString(16)}`;
}
