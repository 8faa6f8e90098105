import { range } from "@crystal-ts/core";
import { ARGF, exit, gets, loop, p, pExpr, raise, rand, times } from "@crystal-ts/kernel";
import { expectTypeOf, test } from "vitest";

test("p and pExpr give back their values", () => {
  expectTypeOf(p(1)).toEqualTypeOf<number>();
  expectTypeOf(p(1, "a")).toEqualTypeOf<readonly [number, string]>();
  expectTypeOf(pExpr(() => [1])).toEqualTypeOf<number[]>();
  expectTypeOf(
    pExpr(
      () => 1,
      () => "a",
    ),
  ).toEqualTypeOf<readonly [number, string]>();
});

test("loop and times are async only with an async block", () => {
  expectTypeOf(loop((stop) => (rand() > 0.5 ? stop(rand(9)) : "again"))).toEqualTypeOf<number>();
  expectTypeOf(loop(async (stop) => stop())).toEqualTypeOf<Promise<null>>();
  expectTypeOf(times(2, async () => {})).toEqualTypeOf<Promise<void>>();
  expectTypeOf(times(2, () => 1)).toEqualTypeOf<void>();
});

test("reading", () => {
  expectTypeOf(gets(",", 5, { chomp: true })).toEqualTypeOf<Promise<string | null>>();
  expectTypeOf(ARGF.eachLine()).toEqualTypeOf<AsyncIterableIterator<string>>();
  expectTypeOf(ARGF.eachLine((line) => line.length)).toEqualTypeOf<Promise<void>>();
  expectTypeOf(ARGF.eachLine({ chomp: false }, (line) => line.length)).toEqualTypeOf<
    Promise<void>
  >();
  // @ts-expect-error: the buffer is internal
  ARGF.buffer;
});

test("rand follows its bound, and exit and raise never return", () => {
  expectTypeOf(rand(range(1n, 5n))).toEqualTypeOf<bigint>();
  expectTypeOf(rand(range(1, 5))).toEqualTypeOf<number>();
  expectTypeOf(exit).returns.toBeNever();
  expectTypeOf(raise).returns.toBeNever();
});
