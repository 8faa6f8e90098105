import { execFileSync } from "node:child_process";
import { ArgumentError, backtrace, Exception, KeyError, range, Struct } from "@crystal-ts/core";
import {
  AssertionFailed,
  be,
  beA,
  beClose,
  beEmpty,
  beFalse,
  beFalsey,
  beNil,
  beTrue,
  beTruthy,
  contain,
  endWith,
  eq,
  expectRaises,
  fail,
  match,
  Spec,
  should,
  shouldNot,
  startWith,
} from "@crystal-ts/spec";
import { describe, expect, test } from "vitest";

function raised(block) {
  try {
    block();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was raised");
}

const raise = (error) => () => {
  throw error;
};

class Meters extends Struct {
  constructor(readonly amount) {
    super();
  }
  compare(other) {
    return this.amount - other.amount;
  }
  minus(other) {
    return new Meters(this.amount - other.amount);
  }
}

const shared = [1];
const shelf = { isEmpty: () => false, includes: (name) => name === "jam", startsWith: () => true };

// The conformance cases hold the messages; these are the values that Crystal has no twin of.
test.each([
  ["eq on structs", eq(new Meters(1)), new Meters(1), new Meters(2)],
  ["eq on undefined", eq(null), undefined, false],
  ["be", be(shared), shared, [1]],
  ["be on undefined", be(undefined), null, 0],
  ["beTrue, uncalled", beTrue, true, 1],
  ["beFalse", beFalse(), false, null],
  ["beTruthy", beTruthy(), Number.NaN, undefined],
  ["beFalsey", beFalsey(), undefined, 0],
  ["beNil", beNil(), undefined, ""],
  ["be().lessThan on objects", be().lessThan(new Meters(2)), new Meters(1), new Meters(2)],
  ["beClose on objects", beClose(new Meters(5), new Meters(1)), new Meters(4), new Meters(7)],
  ["beClose on mixed numbers", beClose(2n, 0.5), 2.5, 3n],
  ["beA(Array)", beA(Array), [], new Set()],
  ["beA(Number)", beA(Number), 1n, "1"],
  ["beA(BigInt)", beA(BigInt), 1n, 1],
  ["beA(Promise)", beA(Promise), Promise.resolve(), {}],
  ["beEmpty on sets", beEmpty(), new Set(), new Set([null])],
  ["beEmpty on named tuples", beEmpty(), {}, { a: null }],
  ["beEmpty on iterables", beEmpty(), range(2, 1), range(1, null)],
  ["beEmpty by isEmpty", beEmpty(), new Uint8Array(), shelf],
  ["contain on sets", contain([1]), new Set([[1]]), new Set([1])],
  ["contain on bytes", contain(2n), Uint8Array.of(2), Uint8Array.of(3)],
  ["contain by includes", contain("jam"), shelf, []],
  ["match with a RegExp", match(/b/gy), "ab", "a"],
  ["match with the pattern as subject", match("ab"), /b/, /c/],
  ["startWith a RegExp", startWith(/^B/im), "ba", "a\nb"],
  ["startWith by startsWith", startWith("x"), shelf, "y"],
  ["endWith a RegExp", endWith(/a|ab$/m), "ab", "ab\nc"],
])("%s", (_, expectation, good, bad) => {
  expect(should(good, expectation)).toBe(good);
  expect(shouldNot(bad, expectation)).toBe(bad);
  expect(() => should(bad, expectation)).toThrow(AssertionFailed);
  expect(() => shouldNot(good, expectation)).toThrow(AssertionFailed);
});

test("values that print alike are told apart by type", () => {
  const lookalike = new (class One {
    inspect = () => "1";
  })();
  expect(raised(() => should(lookalike, eq(1))).message).toBe(
    "Expected: 1 : Int32\n     got: 1 : One",
  );
});

test("a cyclic value has a type name", () => {
  const list = [];
  list.push(list);
  expect(() => should(list, beA(String))).toThrow("Expected [[...]] (Array(Array)) to be a String");
});

test("a given message replaces the usual one", () => {
  expect(raised(() => should(1, eq(2), "")).message).toBe("");
  expect(raised(() => shouldNot(1, eq(1), "again")).message).toBe("again");
});

test("a custom expectation that returns 0 has matched", () => {
  const found = { match: () => 0, failureMessage: () => "no", negativeFailureMessage: () => "yes" };
  expect(() => shouldNot("x", found)).toThrow("yes");
});

test("a failure's stack starts in the spec", async () => {
  const errors = [
    raised(() => should(1, eq(2))),
    raised(() => shouldNot(1, eq(1))),
    raised(() => fail("no")),
    raised(() => expectRaises(KeyError, () => {})),
    await expectRaises(KeyError, async () => {}).catch((error) => error),
  ];
  for (const error of errors) {
    expect(error).toBeInstanceOf(Spec.AssertionFailed);
    expect(backtrace(error)[0]).toContain("expectations.test.ts");
  }
});

test.each([
  [() => should(Promise.resolve(false), beTruthy()), "is a promise: await it first"],
  [() => shouldNot(Promise.resolve(1), eq(1)), "is a promise: await it first"],
  [() => should(1, 1), "Expected an expectation such as eq(value), not 1"],
  [() => shouldNot(1, eq), "Expected an expectation"],
  [() => shouldNot(1, beEmpty()), "Can't tell whether 1 is empty"],
  [() => shouldNot(null, contain(1)), "Can't look for an element in nil"],
  [() => shouldNot("1", contain(1)), "Can't look for 1 in a string"],
  [() => shouldNot([1], endWith("1")), "Can't tell what [1] ends with"],
  [() => shouldNot("1", be().lessThan(2)), 'Comparison of "1" and 2 failed'],
  [() => beA("String"), 'Expected a class, not "String"'],
  [() => expectRaises(KeyError, "id"), 'Expected a function to call, not "id"'],
  [() => expectRaises(KeyError, 4, () => {}), "a string or a pattern as message, not 4"],
])("a check that makes no sense is an error, never a pass: %s", (check, message) => {
  expect(check).toThrow(ArgumentError);
  expect(check).toThrow(message);
});

describe("expectRaises", () => {
  test("returns the exception, at once or as a promise", async () => {
    const error = new KeyError("no id");
    expect(expectRaises(Exception, /id$/, raise(error))).toBe(error);
    expect(await expectRaises(KeyError, "id", () => Promise.reject(error))).toBe(error);
  });

  test("checks an async block's exception too", async () => {
    const checking = expectRaises(KeyError, "name", () => Promise.reject(new KeyError("no id")));
    await expect(checking).rejects.toThrow('Expected KeyError with message containing: "name"');
  });

  test("takes JavaScript's errors, and reports any thrown value", () => {
    expect(expectRaises(SyntaxError, () => JSON.parse("{"))).toBeInstanceOf(SyntaxError);
    expect(() => expectRaises(Error, raise("oops"))).toThrow('got String with message: "oops"');
  });

  test("lets a failed check in the block through", () => {
    expect(raised(() => expectRaises(Error, () => fail("inner"))).message).toBe("inner");
  });
});

test("without vitest it loads by require(), checks work, and `it` says what is missing", () => {
  const script = `
    const { should, eq, it } = require("@crystal-ts/spec");
    console.log(should(1, eq(1)));
    try { it(() => {}) } catch (error) { console.log(error.message) }`;
  const options = { cwd: import.meta.dirname, encoding: "utf8" };
  expect(execFileSync(process.execPath, ["--input-type=commonjs", "-e", script], options)).toBe(
    "1\nExamples and hooks need vitest: run this file with `npx vitest run`\n",
  );
});
