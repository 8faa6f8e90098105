import { tuple } from "@crystal-ts/core";
import { isBlank, isPresent, namedTuple, record } from "@crystal-ts/namedtuple";
import { expect, test } from "vitest";

class Cart {
  constructor(readonly items: number) {}

  isBlank() {
    return this.items === 0;
  }
}

const EMPTY = [
  [],
  tuple(),
  {},
  namedTuple({}),
  new Map(),
  new Set(),
  new Uint8Array(),
  new Cart(0),
];
const FILLED = [
  [null],
  { isBlank: () => true },
  namedTuple({ a: null }),
  new Map([[0, 0]]),
  new Cart(1),
];

test("blank values", () => {
  for (const value of [null, undefined, false, "", " \t\n\u00a0\u3000\u2028", ...EMPTY]) {
    expect([isBlank(value), isPresent(value)]).toEqual([true, false]);
  }
});

test("present values", () => {
  const fieldless = new (record("Unit"))();
  for (const value of [
    true,
    0,
    0n,
    Number.NaN,
    " a ",
    "\ufeff",
    "\x85",
    "\0",
    fieldless,
    ...FILLED,
  ]) {
    expect([isBlank(value), isPresent(value)]).toEqual([false, true]);
  }
});

test("a named tuple has them as methods", () => {
  expect([namedTuple({}).isBlank(), namedTuple({}).isPresent()]).toEqual([true, false]);
  expect([namedTuple({ a: 1 }).isBlank(), namedTuple({ a: 1 }).isPresent()]).toEqual([false, true]);
});
