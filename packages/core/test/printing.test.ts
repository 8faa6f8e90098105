import { inspect as nodeInspect } from "node:util";
import {
  buildString,
  float,
  IO,
  inspect,
  LimitError,
  MAX_NESTING,
  PrettyPrint,
  prettyInspect,
  Reference,
  Struct,
  toS,
  tuple,
} from "@crystal-ts/core";
import { describe, expect, test } from "vitest";

const masked = (text) => text.replace(/0x[0-9a-f]+/g, "0x");

test.each([
  [undefined, "", "nil"],
  [-0, "0", "0"],
  [float(-0), "-0.0", "-0.0"],
  [2 ** 53, "9.007199254740992e+15", "9.007199254740992e+15"],
  [2n ** 64n, "18446744073709551616", "18446744073709551616"],
  [Symbol("a b"), "a b", ':"a b"'],
  ["\ud800", "\ud800", '"\\xED\\xA0\\x80"'],
  [Buffer.of(1, 2), "Bytes[1, 2]", "Bytes[1, 2]"],
  [Int32Array.of(-1), "Slice[-1]", "Slice[-1]"],
  [new Array(2), "[nil, nil]", "[nil, nil]"],
  [tuple(1, tuple(2)), "{1, {2}}", "{1, {2}}"],
  [Object.assign(Object.create(null), { size: 1 }), "{size: 1}", "{size: 1}"],
  [{ toString: 1, inspect: 2 }, "{toString: 1, inspect: 2}", "{toString: 1, inspect: 2}"],
  [new TypeError("no"), "no", "#<TypeError:no>"],
  [IO.Memory, "IO::Memory", "IO::Memory"],
  [/a/i, "/a/i", "/a/i"],
])("prints value %#", (value, text, inspected) => {
  expect([toS(value), inspect(value), prettyInspect(value)]).toEqual([text, inspected, inspected]);
});

describe("user classes", () => {
  class Account {
    ownerId = 1;
  }

  test("print with an address that is stable and their own", () => {
    const account = new Account();
    expect(masked(toS(account))).toBe("#<Account:0x>");
    expect(masked(inspect(account))).toBe("#<Account:0x @owner_id=1>");
    expect(toS(account)).toBe(toS(account));
    expect(toS(account)).not.toBe(toS(new Account()));
  });

  test("may define their own text", () => {
    class Money extends Struct {
      toString = () => "$1";
      inspect = () => "Money[1]";
    }
    const money = new Money();
    expect([toS(money), toS([money]), prettyInspect([money])]).toEqual([
      "$1",
      "[Money[1]]",
      "[Money[1]]",
    ]);
  });

  test("may show private fields", () => {
    class Secret extends Struct {
      #code = 4;
      instanceVariables() {
        return { code: this.#code };
      }
    }
    expect(nodeInspect(new Secret())).toBe("Secret(@code=4)");
  });

  test("write to an IO", () => {
    const text = buildString((io) => {
      new (class Plain extends Reference {})().inspect(io);
      new (class Empty extends Struct {})().toString(io);
    });
    expect(masked(text)).toBe("#<Plain:0x>Empty()");
  });
});

test("a value met twice is no cycle", () => {
  const [shared, hash] = [[1], new Map()];
  hash.set("self", hash);
  expect(inspect([shared, shared, hash])).toBe('[[1], [1], {"self" => {...}}]');
});

describe.each([
  ["arrays", (inner) => [inner]],
  ["hash keys", (inner) => new Map([[inner, 1]])],
  ["named tuples", (inner) => ({ inner })],
  ["structs", (inner) => Object.assign(new Struct(), { inner })],
])("nested %s", (_, wrap) => {
  const nested = (depth) => Array.from({ length: depth }).reduce(wrap, "core");

  test.each([inspect, toS, prettyInspect])(
    "print by %o up to the limit, and raise past it",
    (print) => {
      expect(() => print(nested(100_000))).toThrow(LimitError);
      expect(() => print(nested(MAX_NESTING + 1))).toThrow("limit of 256 levels");
      expect(print(nested(MAX_NESTING))).toContain('"core"');
    },
  );
});

test("a method that prints itself for ever raises", () => {
  class Loop {
    toString() {
      return toS(this);
    }
  }
  expect(() => toS(new Loop())).toThrow(LimitError);
});

test("a printer holds text back until it is flushed", () => {
  const io = new IO.Memory();
  const pp = new PrettyPrint(io, { maxwidth: 8, newline: "\r\n" });
  pp.list("[", [1, 2], "]", (item) => pp.text(item * 10));
  expect(io.toString()).toBe("[10,");
  pp.flush();
  expect(io.toString()).toBe("[10, 20]");
  expect(
    PrettyPrint.format([100, 200], new IO.Memory(), { width: 8, newline: "\r\n" }).toString(),
  ).toBe("[100,\r\n 200]");
});
