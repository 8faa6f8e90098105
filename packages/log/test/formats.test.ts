import { buildString, Exception, inspect, inspectWithBacktrace } from "@crystal-ts/core";
import { Log } from "@crystal-ts/log";
import { Time } from "@crystal-ts/time";
import fc from "fast-check";
import { expect, test } from "vitest";

const timestamp = Time.utc(2024, 2, 29, 23, 59, 59, { nanosecond: 1_999 });
const exception = new Exception("refused");
const bare = new Log.Entry("", "notice", "up", {}, null, { timestamp });
const full = Log.withContext(
  { user: "ana" },
  () => new Log.Entry("db", "warn", 'a "b"\n', { ms: 8.5 }, exception, { timestamp }),
);
const STAMP = "2024-02-29T23:59:59.000001Z";
const backtrace = inspectWithBacktrace(exception);

const formatted = (formatter, entry) => buildString((io) => formatter.format(entry, io));

test("ShortFormat leaves out what is empty", () => {
  expect(formatted(Log.ShortFormat, bare)).toBe(`${STAMP} NOTICE - up`);
  expect(buildString((io) => new Log.ShortFormat(full, io).run())).toBe(
    `${STAMP}   WARN - db: a "b"\n -- ms: 8.5 -- user: "ana"\n${backtrace}`,
  );
});

test("a timestamp is printed in UTC", () => {
  const local = timestamp.in(Time.Location.fixed(3600));
  const entry = new Log.Entry("", "notice", "up", {}, null, { timestamp: local });
  expect(formatted(Log.ShortFormat, entry)).toBe(`${STAMP} NOTICE - up`);
});

test("JSONFormat writes one line, and leaves out what is empty", () => {
  expect(formatted(Log.JSONFormat, bare)).toBe(
    `{"timestamp":"${STAMP}","severity":"notice","source":"","message":"up"}`,
  );
  const line = formatted(Log.JSONFormat, full);
  expect(line).not.toContain("\n");
  expect(JSON.parse(line)).toEqual({
    timestamp: STAMP,
    severity: "warn",
    source: "db",
    message: 'a "b"\n',
    data: { ms: 8.5 },
    context: { user: "ana" },
    exception: backtrace,
  });
});

const AROUND = { before: "<", after: 1 };

test.each([
  ["timestamp", undefined, STAMP, STAMP],
  ["severity", undefined, "NOTICE", "  WARN"],
  ["message", undefined, "up", 'a "b"\n'],
  ["progname", undefined, "shop", "shop"],
  ["source", undefined, "", "db"],
  ["source", AROUND, "", "<db1"],
  ["data", AROUND, "", "<ms: 8.51"],
  ["context", AROUND, "", '<user: "ana"1'],
  ["exception", undefined, "", `\n${backtrace}`],
  ["exception", { before: null }, "", backtrace],
  ["pid", undefined, `#${process.pid}`, `#${process.pid}`],
  ["pid", AROUND, `<${process.pid}1`, `<${process.pid}1`],
])("%s with %j, in a subclass and in a defined formatter", (part, affixes, ...expected) => {
  Log.progname = "shop";
  class Subclass extends Log.StaticFormatter {
    run() {
      this[part](affixes);
      this.string(null);
    }
  }
  const Defined = Log.defineFormatter("Defined", (f) => f[part](affixes));
  for (const formatter of [Subclass, Defined]) {
    expect([formatted(formatter, bare), formatted(formatter, full)]).toEqual(expected);
  }
  expect(Log.progname).toBe("shop");
});

test("a formatter's block can print to any IO", () => {
  const chunks = [];
  const formatter = new Log.Formatter((entry, io) => io.print(entry.severity, " ", entry.data));
  formatter.format(full, { write: (text) => chunks.push(text) });
  expect(chunks.join("")).toBe("Warn ms: 8.5");
});

test("what cannot format is refused at once", () => {
  expect(() => new Log.IOBackend({ formatter: "json" })).toThrow("must have a format method");
  expect(() => Log.defineFormatter("Text", "#{message}")).toThrow("must be a function");
});

test("data is printed as inspect prints it, however many keys have been seen", () => {
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom(...'#{"\\\x7f'), fc.string({ unit: "binary", maxLength: 1 })),
  });
  const property = fc.property(fc.array(fc.tuple(text, text)), (pairs) => {
    const hash = new Map(pairs);
    expect(new Log.Metadata.Value(hash).inspect()).toBe(inspect(hash));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each([-62_135_596_800, -1, 0, 253_402_300_799])(
  "the timestamp of second %d is Time's own",
  (seconds) => {
    const time = Time.unix(seconds).shift({ nanoseconds: 999_007_999 });
    const entry = new Log.Entry("", "notice", "", {}, null, { timestamp: time });
    expect(formatted(Log.ShortFormat, entry)).toBe(
      `${time.toRfc3339({ fractionDigits: 6 })} NOTICE - `,
    );
  },
);
