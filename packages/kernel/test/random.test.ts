// The sequences themselves are checked against Crystal's in the conformance cases.
import { float, OverflowError, range } from "@crystal-ts/core";
import { Random, RandomGenerator, rand } from "@crystal-ts/kernel";
import { expect, test } from "vitest";

const draws = (draw, count = 1000) => Array.from({ length: count }, draw);

test("a seed gives Crystal's state and numbers", () => {
  expect(new Random(1).inspect()).toMatch(
    /^#<Random::PCG32:0x\w+ @state=12728272447693586011, @inc=1>$/,
  );
  const random = new Random(967408495n);
  expect([random.rand(2147483647), random.rand(2n), random.rand(1e6)]).toEqual([
    1900156873,
    0n,
    332171,
  ]);
  random.newSeed(967408495);
  expect(random.rand(2147483647)).toBe(1900156873);
});

test("stepping in 32-bit halves agrees with jumping in bigints", () => {
  const [stepped, jumped] = [
    new Random(2n ** 64n - 1n, 2n ** 63n - 1n),
    new Random(2n ** 64n - 1n, 2n ** 63n - 1n),
  ];
  for (let step = 0; step < 1e6; step++) stepped.nextU();
  jumped.jump(1e6);
  expect(stepped.nextU()).toBe(jumped.nextU());
});

test("without a seed, generators differ", () => {
  expect(new Random().hex()).not.toBe(new Random().hex());
  expect(new Set(draws(() => Random.Secure.hex())).size).toBe(1000);
});

test("rand covers its bounds and stays within them", () => {
  expect(new Set(draws(() => rand(3)))).toEqual(new Set([0, 1, 2]));
  expect(new Set(draws(() => Random.rand(range(-1, 1))))).toEqual(new Set([-1, 0, 1]));
  expect(new Set(draws(() => rand(range(1n, 3n, { exclusive: true }))))).toEqual(new Set([1n, 2n]));
  expect(new Set(draws(() => Random.nextBool()))).toEqual(new Set([true, false]));
  expect(draws(() => Random.nextInt()).some((number) => number < 0)).toBe(true);
  for (const draw of [() => rand(), () => rand(float(1)), () => Random.DEFAULT.rand(0.5)]) {
    expect(draws(draw).every((number) => number > 0 && number < 1)).toBe(true);
  }
});

test("bad bounds and seeds raise", () => {
  expect(() => rand(Number.NaN)).toThrow("Invalid bound for rand: NaN");
  expect(() => rand("6")).toThrow('Invalid bound for rand: "6"');
  expect(() => rand(range(1, null))).toThrow("Invalid range for rand: 1..");
  expect(() => new Random(-1)).toThrow(OverflowError);
  expect(() => new Random(2n ** 64n)).toThrow(OverflowError);
  expect(() => new Random("seed")).toThrow('Expected an integer, not "seed"');
});

test("a generator of one's own needs only nextU", () => {
  class Counter extends RandomGenerator {
    count = 0x04030200;
    nextU() {
      return ++this.count;
    }
  }
  expect([...new Counter().randomBytes(new Uint8Array(5))]).toEqual([1, 2, 3, 4, 2]);
});

test("Random.PCG32 is the seeded generator", () => {
  expect(new Random.PCG32(7).nextU()).toBe(new Random(7).nextU());
});
