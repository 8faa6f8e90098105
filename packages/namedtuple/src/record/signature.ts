// The compiler's view of a record. It cannot see the order of an object's keys, only of arguments.
import type { Instance, TypeLike } from "../types/type.js";
import type { Default } from "./default.js";

type FieldType<Property> =
  Property extends Default<infer T> ? T : Property extends TypeLike ? Instance<Property> : Property;

type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends (
  each: infer All,
) => void
  ? All
  : never;

type Joined<Groups> = Groups extends readonly [infer First, ...infer Rest]
  ? First & Joined<Rest>
  : unknown;

type RequiredKey<Group> = {
  [K in keyof Group]: Group[K] extends TypeLike ? K : never;
}[keyof Group];

/** The fields of the record that these groups of properties declare. */
export type RecordFields<Groups> = {
  readonly [K in keyof Joined<Groups>]: FieldType<Joined<Groups>[K]>;
} & {};

/** Where a field can be nil, `undefined` will do. */
type Argument<Property> =
  null extends FieldType<Property> ? FieldType<Property> | undefined : FieldType<Property>;

type Named<Group> = { [K in keyof Group]?: Argument<Group[K]> } & {
  [K in RequiredKey<Group>]: Argument<Group[K]>;
} extends infer Both
  ? { [K in keyof Both]: Both[K] }
  : never;

/** What is safe in any position of a group: a value that suits all its fields. */
type Positional<Group> =
  Intersection<{ [K in keyof Group]: [Argument<Group[K]>] }[keyof Group]> extends infer All extends
    unknown[]
    ? All[0]
    : never;

type AnyOne<Union> =
  Intersection<Union extends unknown ? () => Union : never> extends () => infer One ? One : never;

type OnePerKey<Keys, Item, Found extends unknown[] = []> = [Keys] extends [never]
  ? Found
  : OnePerKey<Exclude<Keys, AnyOne<Keys>>, Item, [...Found, Item]>;

type Positions<Group> = OnePerKey<keyof Group, Positional<Group>>;

/** The calls that pass `Before` by position, and nothing of `First` and `Rest` by position. */
type EndingAt<Before extends unknown[], First, Rest> = [RequiredKey<First & Joined<Rest>>] extends [
  never,
]
  ?
      | [...Before, Named<First & Joined<Rest>>]
      | [...Before, ...Extract<Partial<Positions<First>>, unknown[]>]
  : [...Before, Named<First & Joined<Rest>>];

/** A record constructor's arguments: some by position, then an object with the rest by name. */
export type RecordArguments<
  Groups,
  Before extends unknown[] = [],
  Calls = never,
> = Groups extends readonly [infer First, ...infer Rest]
  ? RecordArguments<Rest, [...Before, ...Positions<First>], Calls | EndingAt<Before, First, Rest>>
  : Calls | Before;
