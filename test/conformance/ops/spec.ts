import { char } from "@crystal-ts/char";
import {
  AssertionFailed,
  type ClassOf,
  EOFError,
  Exception,
  Float,
  float,
  IOError,
  inspect,
  KeyError,
  range,
  tuple,
} from "@crystal-ts/core";
import { Regex } from "@crystal-ts/regex-matchdata";
import {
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
  type Expectation,
  endWith,
  eq,
  expectRaises,
  match,
  should,
  shouldNot,
  startWith,
} from "@crystal-ts/spec";
import { milliseconds } from "@crystal-ts/time";
import { type Tagged, value } from "../values.js";

type Needle = Tagged | { regex: string };

const ERRORS = {
  Exception,
  KeyError,
  AssertionFailed,
  "IO::Error": IOError,
  "IO::EOFError": EOFError,
};
const TYPES = { ...ERRORS, String, Float64: Float, Bool: Boolean };
const RELATIONS = {
  "<": "lessThan",
  "<=": "lessOrEqual",
  ">": "greaterThan",
  ">=": "greaterOrEqual",
} as const;

const LITERALS = {
  nil: null,
  true: true,
  int: 7,
  long: 5_000_000_000,
  float: 1.5,
  "whole float": float(2),
  string: "a",
  char: char("a"),
  symbol: Symbol("a"),
  bytes: Uint8Array.of(1),
  "mixed array": ["a", null, 1, [1.5], true],
  hash: new Map(Object.entries({ a: 1, b: null })),
  set: new Set(["a"]),
  tuple: tuple(1, "a"),
  named: { a: 1, "b c": [1] },
  range: range(1, 2),
  exception: new KeyError("k"),
};

function verdict(check: () => string | null): string | null {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof AssertionFailed)) throw error;
    return error.message
      .replace(/object_id: [1-9]\d*/g, "object_id: N")
      .replace(/(?<=Backtrace:\n {2}# ).*/s, "");
  }
}

/** What `should` and `shouldNot` report, or null for the one that passes. */
function verdicts(actual: unknown, expectation: Expectation<never>): (string | null)[] {
  return [should, shouldNot].map((check) =>
    verdict(() => {
      check(actual as never, expectation);
      return null;
    }),
  );
}

function argument(json: Needle): never {
  const isRegex = typeof json === "object" && json !== null && "regex" in json;
  return (isRegex ? new Regex(json.regex) : value(json)) as never;
}

function opFor(make: (...expected: never[]) => Expectation<never>) {
  return (actual: Tagged, ...expected: Needle[]) =>
    verdicts(value(actual), make(...expected.map(argument)));
}

export const ops = {
  eq: opFor(eq),
  be_true: opFor(beTrue),
  be_false: opFor(beFalse),
  be_truthy: opFor(beTruthy),
  be_falsey: opFor(beFalsey),
  be_nil: opFor(beNil),
  be_empty: opFor(beEmpty),
  be_close: opFor(beClose),
  match: opFor(match),
  start_with: opFor(startWith),
  end_with: opFor(endWith),
  contain: opFor(contain),
  contain_pair: opFor((key, item) => contain(tuple(key, item))),
  relation: opFor((name: keyof typeof RELATIONS, other) => be()[RELATIONS[name]](other)),
  be_a: (name: keyof typeof LITERALS, type: keyof typeof TYPES) =>
    verdicts(LITERALS[name], beA<ClassOf>(TYPES[type])),
  be(json: Tagged, isSame: boolean) {
    const list = value(json);
    return verdicts(list, be(isSame ? list : [list]));
  },
  span_close: (actual: number, expected: number, delta: number) =>
    verdicts(milliseconds(actual), beClose(milliseconds(expected), milliseconds(delta))),
  expect_raises: (
    type: keyof typeof ERRORS,
    wanted: Needle,
    thrown: keyof typeof ERRORS | "nothing",
    message: string,
  ) =>
    verdict(() =>
      inspect(
        expectRaises<Error, void>(ERRORS[type], argument(wanted), () => {
          if (thrown !== "nothing") throw new ERRORS[thrown](message);
        }),
      ),
    ),
};
