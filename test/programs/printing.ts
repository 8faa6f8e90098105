import { char } from "@crystal-ts/char";
import { float } from "@crystal-ts/core";
import { main, p, pExpr, pp, puts } from "@crystal-ts/kernel";
import { Float64, Int32, namedTuple, record, withDefault } from "@crystal-ts/namedtuple";

const Point = record("Point", { x: withDefault(Int32, 0), y: withDefault(Float64, 0) });

await main(() => {
  puts(
    null,
    1,
    float(2),
    float(1e15),
    1e-5,
    "text\n",
    char("c"),
    [1, null, "a"],
    new Map([["k", char("v")]]),
  );
  p(new Point(), new Point({ y: 2.5 }).copyWith({ x: 3 }), new Point().equals(new Point(0, 0)));
  p({ foo: 23, "odd key": "\x1b[0m#{x}" });
  const language = namedTuple({ name: "Crystal", year: 2011 });
  p(
    language.get("name"),
    language.getOrNull("other"),
    language.merge({ year: 2014, stable: true }),
    language.toH().size,
    language.sortedKeys.length,
  );
  const key: string = "missing";
  try {
    language.get(key);
  } catch {
    puts(`no ${key}`);
  }
  pp(
    Array.from({ length: 4 }, (_, i) => ({
      id: i,
      label: `item number ${i}`,
      tags: ["alpha", "beta", "gamma"],
      weight: float(i / 4),
    })),
  );
  const a = 41;
  pExpr(() => a + 1);
});
