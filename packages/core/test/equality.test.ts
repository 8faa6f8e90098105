import {
  ArgumentError,
  compare,
  equals,
  float,
  LimitError,
  Reference,
  Struct,
  tuple,
} from "@crystal-ts/core";
import { expect, test } from "vitest";

class Point extends Struct {
  constructor(x) {
    super();
    this.x = x;
  }
}
class Pixel extends Point {}

test.each([
  [null, undefined, true],
  [null, false, false],
  [1, "1", false],
  [1n, float(1), true],
  [2n ** 53n + 1n, 2 ** 53, false],
  [Number.NaN, Number.NaN, false],
  [float(0), float(-0), true],
  [tuple(1), [1], true],
  [Buffer.of(1), Uint8Array.of(1), true],
  [Buffer.of(1), 1, false],
  [{ a: 1, b: 2 }, { b: 2, a: 1 }, true],
  [{ a: null }, { b: null }, false],
  [{ a: 1 }, new Map([["a", 1]]), false],
  [new Map([[[1], 2]]), new Map([[[1], 2]]), true],
  [new Map([[[1], 2]]), new Map([[[1], 3]]), false],
  [new Set([[1], 2]), new Set([2, [1]]), true],
  [new Set([[1], [1]]), new Set([[1], [2]]), false],
  [new Date(5), new Date(5), true],
  [new Point([1]), new Point([1]), true],
  [new Point(1), new Pixel(1), false],
  [new Point(1), { x: 1 }, false],
  [new Reference(), new Reference(), false],
])("equality %# holds both ways", (a, b, expected) => {
  expect([equals(a, b), equals(b, a)]).toEqual([expected, expected]);
});

test("cyclic values compare by content", () => {
  const ring = (label) => {
    const list = [];
    list.push(new Point(list), label);
    return list;
  };
  expect([equals(ring(1), ring(1)), equals(ring(1), ring(2))]).toEqual([true, false]);
});

test("comparing past the nesting limit raises", () => {
  const nested = () => Array.from({ length: 100_000 }).reduce((inner) => new Point(inner), 0);
  expect(() => equals(nested(), nested())).toThrow(LimitError);
});

test("compare orders mixed numbers, and refuses what has no order", () => {
  expect([3n, float(2.5), 1].sort(compare).map(Number)).toEqual([1, 2.5, 3]);
  expect(() => compare(1, Number.NaN)).toThrow(new ArgumentError("Comparison of 1 and NaN failed"));
  expect(() => compare(1, "1")).toThrow(ArgumentError);
});
