import { inspect as nodeInspect } from "node:util";
import {
  ArgumentError,
  buildString,
  equals,
  float,
  IndexError,
  inspect,
  KeyError,
  LimitError,
  prettyInspect,
  tuple,
} from "@crystal-ts/core";
import { NamedTuple, namedTuple } from "@crystal-ts/namedtuple";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const book = namedTuple({ title: "Emma", year: 1815 });

describe("making one", () => {
  test("copies the fields and freezes the result", () => {
    const fields = { a: 1 };
    const made = new NamedTuple(fields);
    fields.a = 2;
    made.toH().set("a", 3);
    made.toObject().a = 4;
    expect(made.get("a")).toBe(1);
    expect(Object.isFrozen(made)).toBe(true);
  });

  test("any key is harmless, and pairs keep their order", () => {
    const risky = [
      "size",
      "__proto__",
      "constructor",
      "get",
      "inspect",
      "toJSON",
      "then",
      "1",
      "0",
    ];
    const keys = fc.uniqueArray(fc.oneof(fc.constantFrom(...risky), fc.string()));
    const holds = fc.property(keys, (keys) => {
      const made = namedTuple(keys.map((key, index) => [key, index]));
      for (const each of [made, made.clone(), made.merge({}), made.reverseMerge({})]) {
        expect([each.size, [...each.keys]]).toEqual([keys.length, keys]);
        expect(keys.map((key) => each.get(key))).toEqual([...keys.keys()]);
      }
      expect(Object.keys(JSON.parse(JSON.stringify(made))).sort()).toEqual(keys.toSorted());
      expect(Object.getPrototypeOf(made.toObject())).toBe(Object.prototype);
    });
    fc.assert(holds, { seed: 1 });
    expect(risky.filter((key) => book.hasKey(key))).toEqual([]);
  });

  test.each([
    [null, "Expected a plain object or a list of pairs, not nil"],
    [new Map(), "Expected a plain object or a list of pairs, not {}"],
    [[[1, 2]], "Expected a pair with a string key, not [1, 2]"],
    [[["a"], ["a"]], "Duplicated key: a"],
  ])("refuses %j", (fields, message) => {
    expect(() => namedTuple(fields)).toThrow(new ArgumentError(message));
  });

  test("holds up to 10,000 keys", () => {
    const pairs = Array.from({ length: 10_001 }, (_, index) => [`k${index}`, index]);
    expect(namedTuple(pairs.slice(1)).sortedKeys).toHaveLength(10_000);
    expect(() => namedTuple(pairs)).toThrow(LimitError);
  });
});

describe("reading", () => {
  test("get, getOrNull, fetch and hasKey", () => {
    expect([book.get("year"), book.getOrNull("title")]).toEqual([1815, "Emma"]);
    expect(() => book.get("isbn")).toThrow(new KeyError('Missing named tuple key: "isbn"'));
    expect(book.getOrNull("isbn")).toBeNull();
    expect([book.fetch("year", 0), book.fetch("isbn", 0)]).toEqual([1815, 0]);
    expect([book.fetch("year", () => 0), book.fetch("isbn", () => 1)]).toEqual([1815, 1]);
    expect([book.hasKey("year"), book.hasKey("isbn")]).toEqual([true, false]);
  });

  test("a nil value is still there", () => {
    const gaps = namedTuple({ a: null, b: undefined });
    expect([gaps.fetch("a", 1), gaps.hasKey("b"), gaps.getOrNull("b")]).toEqual([null, true, null]);
    expect(gaps.inspect()).toBe("{a: nil, b: nil}");
  });

  test("dig goes through every kind of collection", () => {
    const deep = namedTuple({
      plain: { list: [tuple(Uint8Array.of(7, 8))] },
      hash: new Map([[[1, 2], book]]),
    });
    expect(deep.dig("plain", "list", 0, 0, -1)).toBe(8);
    expect(deep.dig("hash", [1, 2], "year")).toBe(1815);
    expect(() => deep.dig("plain", "toString")).toThrow(KeyError);
    expect(() => deep.dig("plain", "list", "length")).toThrow(IndexError);
    expect(deep.digOrNull("hash", [1, 2], "year", 0)).toBeNull();
    expect(deep.digOrNull("plain", "list", -2)).toBeNull();
  });

  test("size, keys, sortedKeys, values and isEmpty", () => {
    const made = namedTuple({ b: 1, a: "x" });
    expect(inspect([made.size, made.keys, made.sortedKeys, made.values])).toBe(
      '[2, {"b", "a"}, {"a", "b"}, {1, "x"}]',
    );
    expect([made.isEmpty(), namedTuple({}).isEmpty()]).toEqual([false, true]);
  });

  const pairs = Object.entries({ title: "Emma", year: 1815 });

  test.each([
    ["each", [], pairs],
    ["eachKey", [], [["title"], ["year"]]],
    ["eachValue", [], [["Emma"], [1815]]],
    ["eachWithIndex", [], pairs.map((pair, index) => [...pair, index])],
    ["eachWithIndex", [5], pairs.map((pair, index) => [...pair, index + 5])],
  ])("%s %j takes a block or returns an iterator", (method, args, rows) => {
    const seen = [];
    expect(book[method](...args, (...row) => seen.push(row))).toBeUndefined();
    expect(seen).toEqual(rows);
    expect(Array.from(book[method](...args), (row) => [row].flat())).toEqual(rows);
  });

  test("converts to arrays, a Map and an object", () => {
    expect([...book]).toEqual(pairs);
    expect(book.map((key, value) => `${key}=${value}`)).toEqual(["title=Emma", "year=1815"]);
    expect(inspect(book.toA())).toBe('[{"title", "Emma"}, {"year", 1815}]');
    expect(book.toA(([key]) => key)).toEqual(["title", "year"]);
    expect(book.toH()).toEqual(new Map(pairs));
    expect(book.toObject()).toEqual({ title: "Emma", year: 1815 });
  });
});

describe("deriving", () => {
  test("merge and reverseMerge take a named tuple or an object", () => {
    for (const other of [{ title: null, read: true }, namedTuple({ title: null, read: true })]) {
      expect(book.merge(other).inspect()).toBe("{year: 1815, title: nil, read: true}");
      expect(book.reverseMerge(other).inspect()).toBe('{read: true, title: "Emma", year: 1815}');
    }
  });

  test("clone shares no collection", () => {
    const fields = {
      list: [[1]],
      hash: new Map([["a", [1]]]),
      set: new Set([1]),
      pair: tuple([1], 2),
      bytes: Buffer.from("a"),
      plain: { list: [1] },
      nested: namedTuple({ list: [1] }),
      date: new Date(0),
    };
    const original = namedTuple(fields);
    const before = original.inspect();
    const copy = original.clone();
    expect(copy.inspect()).toBe(before);
    for (const path of [
      ["list", 0],
      ["hash", "a"],
      ["pair", 0],
      ["plain", "list"],
      ["nested", "list"],
    ]) {
      copy.dig(...path).push(2);
    }
    copy.get("set").add(2);
    copy.get("bytes").fill(0);
    copy.get("date").setTime(1);
    expect(original.inspect()).toBe(before);
  });

  test("a cycle prints and clones, and endless nesting raises", () => {
    const list = [];
    const cyclic = namedTuple({ list });
    list.push(cyclic);
    expect(cyclic.inspect()).toBe("{list: [{list: [...]}]}");
    const copy = cyclic.clone();
    expect(copy.dig("list", 0, "list")).toBe(copy.get("list"));
    expect(copy.get("list")).not.toBe(list);

    let deep = book;
    for (let level = 0; level < 20_000; level++) deep = namedTuple({ deep });
    for (const use of [() => deep.inspect(), () => deep.clone(), () => deep.equals(deep)]) {
      expect(use).toThrow(LimitError);
    }
    expect(() => JSON.stringify(deep)).toThrow(LimitError);
    expect(() => JSON.stringify(cyclic)).toThrow(LimitError);
  });
});

describe("comparing and printing", () => {
  test("equality ignores order, and holds with a plain object either way round", () => {
    expect(book.equals(namedTuple({ year: float(1815), title: "Emma" }))).toBe(true);
    expect(equals({ year: 1815, title: "Emma" }, book)).toBe(true);
    for (const other of [book.merge({ year: 1 }), book.merge({ x: null }), book.toH(), null]) {
      expect(book.equals(other)).toBe(false);
    }
    expect(book).not.toEqual(book.merge({ year: 1 }));
  });

  test("prints as a literal everywhere", () => {
    const texts = [`${book}`, inspect(book), nodeInspect(book), prettyInspect(book)];
    texts.push(
      buildString((io) => book.toString(io)),
      buildString((io) => book.inspect(io)),
    );
    expect(new Set(texts)).toEqual(new Set(['{title: "Emma", year: 1815}']));
    expect(prettyInspect(book, { width: 20 })).toBe('{title: "Emma",\n year: 1815}');
  });

  test("JSON keeps what maps and sets hold", () => {
    const made = namedTuple({ book, ids: [new Map([[1, new Set([float(0.5)])]])], gap: undefined });
    expect(JSON.stringify(made)).toBe(
      '{"book":{"title":"Emma","year":1815},"ids":[{"1":[0.5]}],"gap":null}',
    );
  });
});
