import { type FormatArguments, sprintf } from "@crystal-ts/sprintf";
import { expectTypeOf, test } from "vitest";

const strict: <Format extends string>(format: Format, ...args: FormatArguments<Format>) => string =
  sprintf;

test("sprintf compiles with any arguments, as in Crystal", () => {
  expectTypeOf(sprintf("%d")).toEqualTypeOf<string>();
  expectTypeOf(sprintf("%s %s", ["a", 1])).toEqualTypeOf<string>();
  // @ts-expect-error the format is a string
  sprintf(1);
});

test("FormatArguments reads a literal format", () => {
  strict("100%% %-*s %.2f", 4, null, 1n);
  strict("%{a} %<b>5d", { a: null, b: 1 });
  strict("%{a}", new Map([["a", 1]]));
  strict("%2$s", 1, 2);
  expectTypeOf<FormatArguments<string>>().toEqualTypeOf<unknown[]>();
  // @ts-expect-error too few
  strict("%s %s", "a");
  // @ts-expect-error too many
  strict("%%s", "a");
  // @ts-expect-error not a number
  strict("%05d", null);
  // @ts-expect-error b is missing
  strict("%{a} %{b}", { a: 1 });
});
