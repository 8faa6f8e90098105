Object.defineProperty(exports, "__esModule", { value: true });
var namedtuple_1 = require("@crystal-ts/namedtuple");
var vitest_1 = require("vitest");
var book = (0, namedtuple_1.namedTuple)({ title: "Emma", year: 1815 });
(0, vitest_1.test)("a literal key gives its own type, and a wrong one does not compile", () => {
  (0, vitest_1.expectTypeOf)(book.get("title")).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(book.get("year")).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(book.get(anyKey)).toEqualTypeOf();
  // @ts-expect-error no such key
  book.get("author");
  // @ts-expect-error one of the two is no key
  book.get(anyKey);
});
(0, vitest_1.test)("getOrNull and fetch are nilable only where the key may be missing", () => {
  (0, vitest_1.expectTypeOf)(book.getOrNull("title")).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(book.getOrNull("author")).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(book.getOrNull(anyKey)).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(book.fetch("year", false)).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(book.fetch(anyKey, () => 1n)).toEqualTypeOf();
  var open = (0, namedtuple_1.namedTuple)({ a: 1 });
  (0, vitest_1.expectTypeOf)(open.getOrNull("b")).toEqualTypeOf();
});
(0, vitest_1.test)("an optional key may be missing", () => {
  var some = (0, namedtuple_1.namedTuple)({});
  (0, vitest_1.expectTypeOf)(some.getOrNull("a")).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(book.merge({}).get("year")).toEqualTypeOf();
});
(0, vitest_1.test)("merge infers its result", () => {
  (0, vitest_1.expectTypeOf)(book.merge({ year: "new", read: true })).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(
    book.reverseMerge((0, namedtuple_1.namedTuple)({ year: "new", read: true })),
  ).toEqualTypeOf();
});
(0, vitest_1.test)("dig follows its path", () => {
  var shelf = (0, namedtuple_1.namedTuple)({
    rows: [{ book: book }],
    index: new Map([["a", [1]]]),
    pair: [1, "a"],
  });
  (0, vitest_1.expectTypeOf)(shelf.dig("rows", 0, "book", "year")).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(shelf.dig("index", "a")).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(shelf.dig("pair", 1)).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(shelf.digOrNull("rows", 0, "book", "year")).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(shelf.digOrNull("rows", 0, "nothing", 1)).toEqualTypeOf();
});
(0, vitest_1.test)("keys, values and pairs are typed, and a pair's key narrows its value", () => {
  (0, vitest_1.expectTypeOf)(book.keys).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(book.toH()).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(book.toObject()).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(book.map((key) => key.length)).toEqualTypeOf();
  for (var _i = 0, book_1 = book; _i < book_1.length; _i++) {
    var _a = book_1[_i],
      key = _a[0],
      value = _a[1];
    if (key === "year") (0, vitest_1.expectTypeOf)(value).toEqualTypeOf();
  }
  (0, vitest_1.expectTypeOf)(
    (0, namedtuple_1.namedTuple)([
      ["b", 1],
      ["0", "x"],
    ]).get("0"),
  ).toEqualTypeOf();
});
(0, vitest_1.test)("a named tuple suits a wider type, and cannot be changed", () => {
  (0, vitest_1.expectTypeOf)(book).toExtend();
  (0, vitest_1.expectTypeOf)(book).toExtend();
  (0, vitest_1.expectTypeOf)(book).not.toExtend();
  // @ts-expect-error read-only
  book.size = 3;
  // @ts-expect-error read-only
  book.keys.push("title");
});
(0, vitest_1.test)("a named tuple type infers its instances", () => {
  var User = namedtuple_1.NamedTuple.of({
    id: namedtuple_1.Int32,
    name: (0, namedtuple_1.nilable)(String),
  });
  (0, vitest_1.expectTypeOf)(User.from(new Map())).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(User.types.from(new Map())).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(User.get("id")).toEqualTypeOf(namedtuple_1.Int32);
  // @ts-expect-error no such key
  User.get("age");
  // @ts-expect-error name is missing
  new User({ id: 1 });
  // @ts-expect-error its values are not types
  book.from(new Map());
  // @ts-expect-error 1 is not a type
  namedtuple_1.NamedTuple.of({ id: 1 });
});
(0, vitest_1.test)("classes and types stand for their values", () => {
  (0, vitest_1.expectTypeOf)().toEqualTypeOf();
  (0, vitest_1.expectTypeOf)().toEqualTypeOf();
  (0, vitest_1.expectTypeOf)().toEqualTypeOf();
  (0, vitest_1.expectTypeOf)().toEqualTypeOf();
  (0, vitest_1.expectTypeOf)().toEqualTypeOf();
  (0, vitest_1.expectTypeOf)().toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(
    (0, namedtuple_1.hashOf)(
      String,
      (0, namedtuple_1.arrayOf)((0, namedtuple_1.unionOf)(namedtuple_1.Float64, URL)),
    ).cast(null),
  ).toEqualTypeOf();
});
(0, vitest_1.test)("isPresent rules nil out, and its failure rules nothing out", () => {
  var text = anyKey;
  if ((0, namedtuple_1.isPresent)(text)) (0, vitest_1.expectTypeOf)(text).toExtend();
  else (0, vitest_1.expectTypeOf)(text).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)([text].filter(namedtuple_1.isPresent)).toExtend();
});
