Object.defineProperty(exports, "__esModule", { value: true });
var sprintf_1 = require("@crystal-ts/sprintf");
var vitest_1 = require("vitest");
var strict = sprintf_1.sprintf;
(0, vitest_1.test)("sprintf compiles with any arguments, as in Crystal", () => {
  (0, vitest_1.expectTypeOf)((0, sprintf_1.sprintf)("%d")).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)((0, sprintf_1.sprintf)("%s %s", ["a", 1])).toEqualTypeOf();
  // @ts-expect-error the format is a string
  (0, sprintf_1.sprintf)(1);
});
(0, vitest_1.test)("FormatArguments reads a literal format", () => {
  strict("100%% %-*s %.2f", 4, null, 1n);
  strict("%{a} %<b>5d", { a: null, b: 1 });
  strict("%{a}", new Map([["a", 1]]));
  strict("%2$s", 1, 2);
  (0, vitest_1.expectTypeOf)().toEqualTypeOf();
  // @ts-expect-error too few
  strict("%s %s", "a");
  // @ts-expect-error too many
  strict("%%s", "a");
  // @ts-expect-error not a number
  strict("%05d", null);
  // @ts-expect-error b is missing
  strict("%{a} %{b}", { a: 1 });
});
