import {
  arrayOf,
  Float64,
  hashOf,
  type Instance,
  Int32,
  isPresent,
  NamedTuple,
  namedTuple,
  nilable,
  unionOf,
} from "@crystal-ts/namedtuple";
import { expectTypeOf, test } from "vitest";

const book = namedTuple({ title: "Emma", year: 1815 });
declare const anyKey: string;

test("a literal key gives its own type, and a wrong one does not compile", () => {
  expectTypeOf(book.get("title")).toEqualTypeOf<string>();
  expectTypeOf(book.get("year")).toEqualTypeOf<number>();
  expectTypeOf(book.get(anyKey)).toEqualTypeOf<string | number>();
  // @ts-expect-error no such key
  book.get("author");
  // @ts-expect-error one of the two is no key
  book.get(anyKey as "title" | "author");
});

test("getOrNull and fetch are nilable only where the key may be missing", () => {
  expectTypeOf(book.getOrNull("title")).toEqualTypeOf<string>();
  expectTypeOf(book.getOrNull("author")).toEqualTypeOf<null>();
  expectTypeOf(book.getOrNull(anyKey)).toEqualTypeOf<string | number | null>();
  expectTypeOf(book.fetch("year", false)).toEqualTypeOf<number>();
  expectTypeOf(book.fetch(anyKey, () => 1n as bigint)).toEqualTypeOf<string | number | bigint>();
  const open: NamedTuple<Record<string, number>> = namedTuple({ a: 1 } as Record<string, number>);
  expectTypeOf(open.getOrNull("b")).toEqualTypeOf<number | null>();
});

test("an optional key may be missing", () => {
  const some = namedTuple<{ a?: number }>({});
  expectTypeOf(some.getOrNull("a")).toEqualTypeOf<number | null>();
  expectTypeOf(book.merge({} as { year?: string }).get("year")).toEqualTypeOf<
    string | number | undefined
  >();
});

test("merge infers its result", () => {
  expectTypeOf(book.merge({ year: "new", read: true })).toEqualTypeOf<
    NamedTuple<{ title: string; year: string; read: boolean }>
  >();
  expectTypeOf(book.reverseMerge(namedTuple({ year: "new", read: true }))).toEqualTypeOf<
    NamedTuple<{ title: string; year: number; read: boolean }>
  >();
});

test("dig follows its path", () => {
  const shelf = namedTuple({
    rows: [{ book }],
    index: new Map([["a", [1]]]),
    pair: [1, "a"] as const,
  });
  expectTypeOf(shelf.dig("rows", 0, "book", "year")).toEqualTypeOf<number>();
  expectTypeOf(shelf.dig("index", "a")).toEqualTypeOf<number[]>();
  expectTypeOf(shelf.dig("pair", 1)).toEqualTypeOf<"a">();
  expectTypeOf(shelf.digOrNull("rows", 0, "book", "year")).toEqualTypeOf<number | null>();
  expectTypeOf(shelf.digOrNull("rows", 0, "nothing", 1)).toEqualTypeOf<null>();
});

test("keys, values and pairs are typed, and a pair's key narrows its value", () => {
  expectTypeOf(book.keys).toEqualTypeOf<readonly ("title" | "year")[]>();
  expectTypeOf(book.toH()).toEqualTypeOf<Map<"title" | "year", string | number>>();
  expectTypeOf(book.toObject()).toEqualTypeOf<{ title: string; year: number }>();
  expectTypeOf(book.map((key) => key.length)).toEqualTypeOf<number[]>();
  for (const [key, value] of book) if (key === "year") expectTypeOf(value).toEqualTypeOf<number>();
  expectTypeOf(
    namedTuple([
      ["b", 1],
      ["0", "x"],
    ]).get("0"),
  ).toEqualTypeOf<"x">();
});

test("a named tuple suits a wider type, and cannot be changed", () => {
  expectTypeOf(book).toExtend<NamedTuple>();
  expectTypeOf(book).toExtend<NamedTuple<{ title: string | null; year: number }>>();
  expectTypeOf(book).not.toExtend<NamedTuple<{ title: number; year: number }>>();
  // @ts-expect-error read-only
  book.size = 3;
  // @ts-expect-error read-only
  book.keys.push("title");
});

test("a named tuple type infers its instances", () => {
  const User = NamedTuple.of({ id: Int32, name: nilable(String) });
  type User = NamedTuple<{ id: number; name: string | null }>;
  expectTypeOf(User.from(new Map())).toEqualTypeOf<User>();
  expectTypeOf(User.types.from(new Map())).toEqualTypeOf<User>();
  expectTypeOf(User.get("id")).toEqualTypeOf(Int32);
  // @ts-expect-error no such key
  User.get("age");
  // @ts-expect-error name is missing
  new User({ id: 1 });
  // @ts-expect-error its values are not types
  book.from(new Map());
  // @ts-expect-error 1 is not a type
  NamedTuple.of({ id: 1 });
});

test("classes and types stand for their values", () => {
  expectTypeOf<Instance<StringConstructor>>().toEqualTypeOf<string>();
  expectTypeOf<Instance<BigIntConstructor>>().toEqualTypeOf<bigint>();
  expectTypeOf<Instance<BooleanConstructor>>().toEqualTypeOf<boolean>();
  expectTypeOf<Instance<DateConstructor>>().toEqualTypeOf<Date>();
  expectTypeOf<Instance<ArrayConstructor>>().toEqualTypeOf<unknown[]>();
  expectTypeOf<Instance<typeof Error>>().toEqualTypeOf<Error>();
  expectTypeOf(hashOf(String, arrayOf(unionOf(Float64, URL))).cast(null)).toEqualTypeOf<
    Map<string, (number | URL)[]>
  >();
});

test("isPresent rules nil out, and its failure rules nothing out", () => {
  const text = anyKey as string | null;
  if (isPresent(text)) expectTypeOf(text).toExtend<string>();
  else expectTypeOf(text).toEqualTypeOf<string | null>();
  expectTypeOf([text].filter(isPresent)).toExtend<string[]>();
});
