import { ArgumentError, float, KeyError, LimitError, OverflowError, tuple } from "@crystal-ts/core";
import { sprintf } from "@crystal-ts/sprintf";
import { describe, expect, test } from "vitest";

class Meters {
  constructor(readonly count: number) {}

  toI() {
    return Math.trunc(this.count);
  }

  toF64() {
    return this.count;
  }

  toString() {
    return `${this.count} m`;
  }
}

test.each([
  ["", [], ""],
  ["100%% sure", [1], "100% sure"],
  ["%s|%s|%s|%s|%s", [null, 2, float(2), 1e21, [1, "a"]], '|2|2.0|1.0e+21|[1, "a"]'],
  ["%3s|%-3s|%.1s|%03s", ["😀", "é", "😀b", "a"], "  😀|é  |😀|00a"],
  ["%c%3c", [65, 0x1f600], "A  😀"],
  ["%d %i %d %d", [-0, -7.9, " 12 ", 2n ** 70n], "0 -7 12 1180591620717411303424"],
  ["%+d|% d|%05d|%-5d|%.3d|%.0d", [1, 1, -42, 42, 7, 0], "+1| 1|-0042|42   |007|"],
  ["%#b %#o %#x %#X %#x", [5, 8, -255, 255, 0], "0b101 0o10 -0xff 0XFF 0"],
  ["%f %.0f %#.0f %08.2f", [1, 2.5, 3.5, -1.005], "1.000000 2 4. -0001.00"],
  ["%.2f %.2f %.1f", [0.125, 0.375, -0], "0.12 0.38 -0.0"],
  ["%e %.1E", [12345.678, 1e-300], "1.234568e+04 1.0E-300"],
  ["%g %g %G %#g", [100000, 1000000, 1e-5, 1.5], "100000 1e+06 1E-05 1.50000"],
  ["%a %.1A", [0.75, 255], "0x1.8p-1 0X2.0P+7"],
  [
    "%05f|%+E|%g",
    [Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY],
    "  nan|+INF|-inf",
  ],
  ["%*d|%*d|%.*f|%.*f", [3, 1, -3, 1, 1, 1, -1, 1], "  1|1  |1.0|1.000000"],
  ["%2$s %1$s %2$*3$s", ["a", "b", 2], "b a  b"],
  ["%1$d %1$.1f %1$s", [new Meters(2.75)], "2 2.8 2.75 m"],
])("%j", (format, args, expected) => {
  expect(sprintf(format, ...args)).toBe(expected);
  expect(sprintf(format, args)).toBe(expected);
  expect(sprintf(format, tuple(...args))).toBe(expected);
});

describe("named arguments", () => {
  test("come from an object or a Map", () => {
    const fields = { id: 7, "full name": "Ada" };
    for (const source of [fields, new Map(Object.entries(fields))]) {
      expect(sprintf("%<id>03d %{full name}s", source)).toBe("007 Adas");
    }
  });

  test.each(["toString", "__proto__", "size"])("never come from a prototype: %s", (name) => {
    for (const source of [{}, new Map()]) {
      expect(() => sprintf(`%{${name}}`, source)).toThrow(
        new KeyError(`Missing hash key: "${name}"`),
      );
    }
  });
});

test("an argument's text is never read as a format", () => {
  expect(sprintf("%s %s", "%d $& %{a}", "%")).toBe("%d $& %{a} %");
});

test("an argument may call sprintf while it prints", () => {
  const inner = new (class {
    toString = () => sprintf("<%02d>", 1);
  })();
  expect(sprintf("%s and %s.", inner, inner)).toBe("<01> and <01>.");
});

test.each([
  ["%d", [], "Too few arguments"],
  ["%s %s", ["a"], "Too few arguments"],
  ["%y", [1], "Malformed format string - %'y'"],
  ["%{a", [{ a: 1 }], "Malformed name - unmatched parenthesis"],
  ["%{a}", [1], "One hash or named tuple required"],
  ["%s %1$s", [1], "Cannot mix sequential parameters with numbered ones"],
  ["%0$s %y", [1], "Malformed format string - %'$'"],
  ["%d %y", [true, 1], "Expected an integer, not true"],
  ["%d", ["1.5"], 'Invalid Int32: "1.5"'],
  ["%f", [null], "Expected a float, not nil"],
  ["%c", ["a"], 'Expected a char or integer, not "a"'],
  ["%*d", [1.5, 1], "Expected dynamic value '*' to be an Int - 1.5 (Float64)"],
  [undefined, [], "Expected a format string, not nil"],
])("%j with %j raises", (format, args, message) => {
  expect(() => sprintf(format, args)).toThrow(new ArgumentError(message));
});

test("a malformed format raises a new exception each time", () => {
  const caught = () => {
    try {
      return sprintf("%y", 1);
    } catch (error) {
      return error;
    }
  };
  expect(caught()).not.toBe(caught());
});

test("results hold across more formats than the cache does", () => {
  for (let step = 0; step < 5000; step++) {
    const width = (step * 7) % 2500;
    expect(sprintf(`%${width || ""}d`, 1)).toBe("1".padStart(width));
  }
});

describe("limits", () => {
  test.each([
    ["%999999999d", [1]],
    ["%*s", [-10_000_001, "a"]],
    ["%.10000001d", [1]],
    ["%.*f", [10_000_001, 1]],
    ["%1$10000000s".repeat(26), ["a"]],
  ])("%j is past one", (format, args) => {
    expect(() => sprintf(format, args)).toThrow(LimitError);
  });

  test("a format has at most a million directives", () => {
    expect(() => sprintf("%s".repeat(1_000_001))).toThrow(LimitError);
    expect(() => sprintf("%s".repeat(1_000_000))).toThrow("Too few arguments");
  });

  test("the largest width and precision work", () => {
    expect(sprintf("%10000000d", 1)).toHaveLength(10_000_000);
    expect(sprintf("%.10000000f", 0.1)).toHaveLength(10_000_002);
    expect(sprintf("%.999999999s", "short")).toBe("short");
  });

  test("what overflows an Int32 in Crystal does so here", () => {
    expect(() => sprintf("%99999999999d", 1)).toThrow(OverflowError);
    expect(() => sprintf("%d", 1e30)).toThrow(OverflowError);
  });
});
