import {
  ArgumentError,
  buildString,
  float,
  inspect,
  KeyError,
  TypeCastError,
} from "@crystal-ts/core";
import {
  arrayOf,
  Bool,
  Float64,
  hashOf,
  Int32,
  Int64,
  NamedTuple,
  namedTuple,
  nilable,
  Type,
  unchecked,
  unionOf,
} from "@crystal-ts/namedtuple";
import { expect, test } from "vitest";

const Reading = NamedTuple.of({ place: String, level: Float64 });
const hash = (fields) => new Map(Object.entries(fields));

test("a named tuple type knows its keys' types", () => {
  expect([Reading.get("place"), Reading.getOrNull("level")]).toEqual([String, Float64]);
  expect(Reading.getOrNull("unit")).toBeNull();
  expect(() => Reading.get("unit")).toThrow(new KeyError('Missing named tuple key: "unit"'));
  expect(Reading.types.inspect()).toBe("{place: String, level: Float64}");
  expect(inspect(Reading)).toBe("NamedTuple(place: String, level: Float64)");
});

test("its instances take its order, hold plain numbers and print floats", () => {
  for (const level of [2, float(2)]) {
    const fields = { level, place: "weir" };
    for (const made of [
      new Reading(fields),
      new Reading(fields).clone(),
      Reading.from(hash(fields)),
      Reading.types.from(hash(fields)),
    ]) {
      expect(made).toBeInstanceOf(NamedTuple);
      expect(made.get("level")).toBe(2);
      expect(made.inspect()).toBe('{place: "weir", level: 2.0}');
    }
  }
});

test.each([
  [
    hash({ place: "a" }),
    new ArgumentError("Expected a hash with 2 keys but one with 1 keys was given."),
  ],
  [hash({ place: "a", depth: 1 }), new KeyError('Missing hash key: "level"')],
  [hash({ place: null, level: 1 }), new TypeCastError("Cast from Nil to String failed")],
  [{ place: "a" }, new ArgumentError('Expected a Map, not {place: "a"}')],
])("from refuses %o", (given, error) => {
  expect(() => Reading.from(given)).toThrow(error);
});

test("only types and classes serve as types", () => {
  const error = new ArgumentError("Expected a type or a class, not 1");
  expect(() => NamedTuple.of({ id: 1 })).toThrow(error);
  expect(() => namedTuple({ id: 1 }).from(hash({ id: 1 }))).toThrow(error);
});

test.each([
  [Bool, "Bool", [false], [0, null]],
  [Int32, "Int32", [-(2 ** 31)], [2 ** 31, 0.5, "1", 1n, float(1)]],
  [Int64, "Int64", [2 ** 40], [2 ** 53, 0.5]],
  [Float64, "Float64", [1, Number.NaN, float(1)], ["1", 1n]],
  [nilable(Boolean), "(Bool | Nil)", [true, null, undefined], ["true"]],
  [unionOf(nilable(URL), BigInt, URL), "(BigInt | URL | Nil)", [1n, null], [1, {}]],
  [arrayOf(Int32), "Array(Int32)", [[], [1]], [[1, "2"], new Set()]],
  [
    hashOf(String, nilable(Int32)),
    "Hash(String, Int32 | Nil)",
    [hash({ a: null })],
    [{}, new Map([[1, 1]])],
  ],
  [unchecked("Job"), "Job", [0, {}], [null]],
  [new Type("Even", (value) => value % 2 === 0), "Even", [2], [3]],
])("type %#", (type, name, accepted, refused) => {
  expect([type.inspect(), `${type}`, buildString((io) => type.toString(io))]).toEqual([
    name,
    name,
    name,
  ]);
  for (const value of accepted) expect(type.caseEquals(value)).toBe(true);
  for (const value of refused) expect(() => type.cast(value)).toThrow(TypeCastError);
});

test("types are equal by name", () => {
  expect([arrayOf(Int32).equals(arrayOf(Int32)), Int32.equals(Int64)]).toEqual([true, false]);
});

test("cast returns the same collection unless floats need unwrapping", () => {
  const list = [null, 1];
  expect(arrayOf(nilable(Int32)).cast(list)).toBe(list);
  expect(hashOf(String, arrayOf(Float64)).cast(hash({ a: [float(1)] }))).toEqual(hash({ a: [1] }));
});
