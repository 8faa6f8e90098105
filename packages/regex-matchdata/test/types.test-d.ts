import { range } from "@crystal-ts/core";
import { type GroupName, gsub, type MatchData, Regex, re, scan } from "@crystal-ts/regex-matchdata";
import { expectTypeOf, test } from "vitest";

type Suggested<Name> = Name extends string ? (string extends Name ? never : Name) : never;

test("a literal pattern's group names are suggested", () => {
  expectTypeOf<Suggested<GroupName<"(?<=a)(?<x>b)(?<!c)(?P<y>d)(?'z'e)">>>().toEqualTypeOf<
    "x" | "y" | "z"
  >();
  expectTypeOf(new Regex("(?<x>a)").matchOrThrow("a")).toEqualTypeOf<MatchData<"(?<x>a)">>();
  const { namedCaptures } = re.i("(?<x>a)").matchOrThrow("a");
  expectTypeOf<Suggested<Parameters<typeof namedCaptures.get>[0]>>().toEqualTypeOf<"x">();
  gsub("a", new Regex("(?<x>a)"), (_, match) => expectTypeOf(match.get("x")).toBeString());
});

test("patterns with different sources are interchangeable", () => {
  const list = [new Regex("(?<x>a)")];
  list.push(new Regex("b"), re`c`);
  expectTypeOf(list).toExtend<Regex[]>();
  expectTypeOf(scan("a", new Regex("(?<x>a)"))).toExtend<Regex.MatchData[]>();
});

test("results and options are typed", () => {
  const match = re`a`.matchOrThrow("a", 0, "anchored");
  expectTypeOf(match).toExtend<MatchData>();
  expectTypeOf(match.getOrNull(1)).toEqualTypeOf<string | null>();
  expectTypeOf(match.get(range(0, 1))).toEqualTypeOf<string[]>();
  // @ts-expect-error: not an option's name
  new Regex("a", "ignorecase");
  // @ts-expect-error: not a flag
  re.g`a`;
  // @ts-expect-error: a RegExp has JavaScript's meaning
  scan("a", /a/);
});
