// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code
import { float, KeyError, tuple } from "@crystal-ts/core";
import {
  caller,
  loop,
  p,
  pExpr,
  pp,
  ppExpr,
  print,
  printf,
  puts,
  raise,
  STDOUT,
  times,
} from "@crystal-ts/kernel";
import { afterEach, describe, expect, test, vi } from "vitest";
import { printing, run } from "./programs.js";

afterEach(() => vi.restoreAllMocks());

function output(block) {
  const write = vi
    .spyOn(STDOUT, "write")
    .mockReset()
    .mockImplementation(() => {});
  const result = block();
  return [write.mock.calls.join(""), result];
}

describe("printing", () => {
  test("puts, print and printf", () => {
    expect(output(() => puts())[0]).toBe("\n");
    expect(output(() => puts("a\n", null, float(2), ["b"]))[0]).toBe('a\n\n2.0\n["b"]\n');
    expect(output(() => print("a", 1, null))[0]).toBe("a1");
    expect(output(() => printf("%03d %s", 7, "x"))[0]).toBe("007 x");
    expect(output(() => printf("%d+%d", [1, 2]))[0]).toBe("1+2");
  });

  test.each([p, pp])("%o gives back what it printed", (show) => {
    const named = { foo: 23, bar: 42 };
    expect(output(() => show(named))).toEqual(["{foo: 23, bar: 42}\n", named]);
    expect(output(() => show("a", null))).toEqual(['"a"\nnil\n', tuple("a", null)]);
    expect(output(() => show())).toEqual(["", tuple()]);
  });

  test("pp and ppExpr break lines at 79 characters", () => {
    const words = ["a".repeat(36), "b".repeat(36)];
    const broken = `["${words[0]}",\n "${words[1]}"]\n`;
    expect(output(() => pp(words))[0]).toBe(broken);
    expect(output(() => ppExpr(() => words))).toEqual([`words # => ${broken}`, words]);
  });

  test("as in Crystal, an unfinished line waits in the buffer of a pipe", async () => {
    expect(await run(`print("a"); await system("echo b"); puts();`)).toEqual(printing("b\na\n"));
  });
});

describe("pExpr", () => {
  test("lines up several expressions", () => {
    const [a, long] = [1, "x"];
    expect(
      output(() =>
        pExpr(
          () => a,
          () => long,
        ),
      ),
    ).toEqual(['a    # => 1\nlong # => "x"\n', tuple(1, "x")]);
  });

  test.each([
    ["()=>a+1", "a + 1"],
    ["() =>\n  a  /* half */ / 2 / b // why", "a / 2 / b"],
    ["()=>[1,-2,+a,!b,...c].map(x=>`${x}+1`)", "[1, -2, +a, !b, ...c].map(x => `${x}+1`)"],
    ["()=>a?{k:1,j:b?.5:c}:d?.e??f", "a ? {k: 1, j: b ? .5 : c} : d?.e ?? f"],
    [
      `()=>/[/+]+,/g.test("a+b,'c")&&typeof-a!=="x"`,
      `/[/+]+,/g.test("a+b,'c") && typeof -a !== "x"`,
    ],
    ["()=>i++ +--j*1e-5**2>=new Map().size", "i++ + --j * 1e-5 ** 2 >= new Map().size"],
    ['()=>"k"in map.delete(a)', '"k" in map.delete(a)'],
    ["()=>list.some(async(x)=>{return await x})", "list.some(async(x) => {return await x})"],
  ])("spaces %j in the standard way", (source, label) => {
    const expression = Object.assign(() => 0, { toString: () => source });
    expect(output(() => pExpr(expression))[0]).toBe(`${label} # => 0\n`);
  });

  test("explains that it needs a function", () => {
    expect(() => pExpr(42)).toThrow("Expected a function such as () => a + 1, not 42");
  });
});

describe("raise and caller", () => {
  test("raise keeps an exception and its trace, and wraps a message", () => {
    const error = new KeyError("k");
    const { stack } = error;
    expect(() => raise(error)).toThrow(expect.toSatisfy((thrown) => thrown === error));
    expect(error.stack).toBe(stack);
    expect(() => raise("text")).toThrow(
      expect.objectContaining({ name: "Exception", message: "text" }),
    );
  });

  test("caller lists every frame, starting with its own caller", () => {
    const limit = Error.stackTraceLimit;
    const descend = (depth) => (depth === 0 ? caller() : [...descend(depth - 1)]);
    const frames = descend(200);
    expect(frames[0]).toMatch(/^\/.*output\.test\.ts:\d+:\d+ in 'descend'$/);
    expect(frames.filter((frame) => frame.endsWith("'descend'"))).toHaveLength(201);
    expect(Error.stackTraceLimit).toBe(limit);
  });
});

describe("loop and times", () => {
  test("loop ends by stop or by an exception", async () => {
    let count = 0;
    expect(loop((stop) => ++count === 3 && stop("three"))).toBe("three");
    expect(loop((stop) => void stop())).toBe(null);
    expect(await loop(async (stop) => (await ++count) === 6 && stop(count))).toBe(6);
    expect(() => loop(() => ++count > 9 && raise("out"))).toThrow("out");
  });

  test("times counts from 0, and awaits an async block before the next call", async () => {
    const seen = [];
    times(2, (index) => seen.push(index));
    times(-1, () => seen.push("never"));
    await times(2, async (index) => {
      seen.push(`start ${index}`);
      await new Promise(setImmediate);
      seen.push("end");
    });
    expect(seen).toEqual([0, 1, "start 0", "end", "start 1", "end"]);
    expect([...times(3)]).toEqual([0, 1, 2]);
    expect(() => times(1.5)).toThrow("Invalid count: 1.5");
  });
});
