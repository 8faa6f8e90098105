var __spreadArray =
  (this && this.__spreadArray) ||
  function (to, from, pack) {
    if (pack || arguments.length === 2)
      for (var i = 0, l = from.length, ar; i < l; i++) {
        if (ar || !(i in from)) {
          if (!ar) ar = Array.prototype.slice.call(from, 0, i);
          ar[i] = from[i];
        }
      }
    return to.concat(ar || Array.prototype.slice.call(from));
  };
Object.defineProperty(exports, "__esModule", { value: true });
var char_1 = require("@crystal-ts/char");
var core_1 = require("@crystal-ts/core");
var vitest_1 = require("vitest");
var a = (0, char_1.char)("a");
(0, vitest_1.test)("overloads give their own results", () => {
  (0, vitest_1.expectTypeOf)(a.plus(1)).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(a.plus("b")).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(a.minus(a)).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(
    a.upcase(char_1.CaseOptions.ASCII | char_1.CaseOptions.Turkic),
  ).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(a.upcase(io, "turkic")).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)((0, core_1.range)(a, a).toA()).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(__spreadArray([], new char_1.Char.Reader("a"), true)).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(new char_1.Char.Reader({ atEnd: "a" })).toEqualTypeOf();
});
(0, vitest_1.test)("mistakes do not compile", () => {
  // @ts-expect-error no such option
  a.upcase("french");
  // @ts-expect-error only `char` and `chr` make one
  new char_1.Char(97);
  // @ts-expect-error a string is never a Char
  a === "a";
});
