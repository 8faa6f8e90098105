import {
  ArgumentError,
  equals,
  float,
  KeyError,
  LimitError,
  TypeCastError,
} from "@crystal-ts/core";
import { Log } from "@crystal-ts/log";
import { Time } from "@crystal-ts/time";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { memoryLog, messages } from "./support.js";

const { Metadata } = Log;
const { Value } = Metadata;

describe("Metadata", () => {
  const data = new Metadata(Metadata.build({ a: 1, b: 2 }), { a: "x" });

  test("puts a replaced key last", () => {
    const seen = [];
    data.each((key, value) => seen.push([key, value.raw]));
    expect(seen).toEqual([
      ["b", 2],
      ["a", "x"],
    ]);
    expect([...data]).toEqual(data.toA());
    expect([...data.toH().keys()]).toEqual(["b", "a"]);
  });

  test("looks keys up", () => {
    expect([data.get("b").raw, data.getOrNull("a").raw, data.getOrNull("c")]).toEqual([
      2,
      "x",
      null,
    ]);
    expect([data.fetch("b", () => 0).raw, data.fetch("c", (key) => key)]).toEqual([2, "c"]);
    expect(() => data.get("toString")).toThrow(KeyError);
  });

  test("is shared where nothing would change", () => {
    for (const same of [data.dup(), data.extend({}), Metadata.build(data)]) expect(same).toBe(data);
    expect(Metadata.build(new Map())).toBe(Metadata.empty);
    expect([new Metadata().isEmpty(), data.isEmpty(), data.size]).toEqual([true, false, 2]);
  });

  test("is equal whatever the order", () => {
    const others = [{ a: "x", b: 2 }, { a: "x", b: 3 }, { a: "x" }].map(Metadata.build);
    expect([...others, { a: "x", b: 2 }].map((other) => data.equals(other))).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  test.each([[[1]], [new Set([1])], [new Error("x")], [new Date(0)], [7]])(
    "refuses %o, which has no keys",
    (bad) => {
      expect(() => Metadata.build(bad)).toThrow(/^Log data must have keys and values/);
    },
  );

  test("is a copy, which later changes do not reach", () => {
    const user = { roles: ["admin"] };
    const copy = Metadata.build({ user });
    user.roles.pop();
    expect(copy.toString()).toBe('user: {"roles" => ["admin"]}');
  });

  test("gives JSON as data, and as Crystal's text", () => {
    const mixed = Metadata.build({
      f: float(2),
      big: 2n ** 63n,
      at: Time.unix(0),
      nan: Number.NaN,
    });
    const rest = '"at":"1970-01-01T00:00:00Z","nan":null}';
    expect(JSON.stringify(mixed)).toBe(`{"f":2,"big":"9223372036854775808",${rest}`);
    expect(mixed.toJSONString()).toBe(`{"f":2.0,"big":9223372036854775808,${rest}`);
  });

  test("JSON data comes back from both forms unchanged", () => {
    const property = fc.property(fc.jsonValue({ stringUnit: "binary" }), (json) => {
      const value = new Value(json);
      expect(JSON.stringify(JSON.parse(value.toJSONString()))).toBe(JSON.stringify(json));
      expect(JSON.stringify(value)).toBe(JSON.stringify(json));
    });
    fc.assert(property, { seed: 1 });
  });
});

describe("bad data raises at the logging call, and later entries are written", () => {
  const cyclic = { items: [] };
  cyclic.items.push(new Map([["back", cyclic]]));
  const deep = Array.from({ length: 10_000 }).reduce((inner) => [inner], []);

  test.each([
    ["cyclic", cyclic, new ArgumentError("Log data is cyclic: a value contains itself")],
    ["too deep", { deep }, LimitError],
  ])("%s", (_, data, error) => {
    const { log, backend } = memoryLog();
    const shared = [1];
    expect(() => log.info((log) => log.emit("bad", data))).toThrow(error);
    log.info((log) => log.emit("good", { twice: [shared, shared] }));
    expect(messages(backend)).toEqual(["good"]);
  });
});

describe("Value", () => {
  class Point {
    x = 1;
  }

  test.each([
    [undefined, "nil"],
    [new Set([1]), "[1]"],
    [new Map([[1, true]]), '{"1" => true}'],
    [new RangeError("far"), '"#<RangeError:far>"'],
    [new URL("http://localhost/a"), '"http://localhost/a"'],
    [Log.Severity.Warn, '"warn"'],
    [new Point(), '{"x" => 1}'],
    [new Date(1500), Time.unixMs(1500).inspect()],
  ])("takes in %o", (value, text) => {
    expect(new Value(value).inspect()).toBe(text);
  });

  const time = Time.unix(0);
  const CASTS = ["A", "H", "Bool", "S", "Time", "I", "I64", "U", "U64", "F", "F64"];

  test.each([
    [[], ["A"]],
    [new Map(), ["H"]],
    [false, ["Bool"]],
    ["", ["S"]],
    [time, ["Time"]],
    [0, ["I", "I64", "U", "U64"]],
    [-1, ["I", "I64"]],
    [2 ** 31, ["I64", "U", "U64"]],
    [2n ** 63n, ["U64"]],
    [0.5, ["F", "F64"]],
    [null, []],
  ])("casts %o to %j only", (raw, allowed) => {
    const value = new Value(raw);
    for (const cast of CASTS) {
      expect(value[`as${cast}OrNull`]()).toEqual(allowed.includes(cast) ? raw : null);
      if (allowed.includes(cast)) expect(value[`as${cast}`]()).toEqual(raw);
      else expect(() => value[`as${cast}`]()).toThrow(TypeCastError);
    }
  });

  test("only nil casts to nil", () => {
    expect(new Value(null).asNil()).toBeNull();
    expect(() => new Value("a").asNil()).toThrow("Cast from String to Nil failed");
  });

  test("reaches into arrays and hashes", () => {
    const value = new Value({ rows: [1, "two"] });
    expect([value.size, value.get("rows").size, value.dig("rows", -1).toString()]).toEqual([
      1,
      2,
      "two",
    ]);
    expect([value.getOrNull("cols"), value.digOrNull("rows", 2)]).toEqual([null, null]);
  });

  test("dup shares items, and clone does not", () => {
    const value = new Value([[1]]);
    const [shallow, deep] = [value.dup(), value.clone()];
    value.get(0).asA().pop();
    value.asA().pop();
    expect([value, shallow, deep].map(String)).toEqual(["[]", "[[]]", "[[1]]"]);
  });

  test("equals its bare value, from either side", () => {
    expect([
      equals(new Value("a"), "a"),
      equals("a", new Value("a")),
      equals(new Value([1]), [1]),
    ]).toEqual([true, true, true]);
    expect(new Value(1).equals(new Value(2))).toBe(false);
  });
});
