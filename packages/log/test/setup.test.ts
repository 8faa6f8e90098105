import { ArgumentError } from "@crystal-ts/core";
import { STDOUT } from "@crystal-ts/core/stdio";
import { Log } from "@crystal-ts/log";
import { Time } from "@crystal-ts/time";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { messages, run } from "./support.js";

const levelsOf = (...sources) => sources.map((source) => Log.for(source).level.symbol);

afterEach(() => {
  vi.unstubAllEnvs();
  Log.setup();
});

describe("sources", () => {
  test("nest, and each has one log", () => {
    expect(Log.for("db").for("pool")).toBe(Log.for("db.pool"));
    expect(Log.for("db").for("")).toBe(Log.builder.for("db"));
    expect(Log.for("").for("db").source).toBe("db");
  });

  test("come from a class, whatever the parent", () => {
    class HTTPClient {}
    expect(Log.for(HTTPClient).source).toBe("http_client");
    expect(Log.for("db").for(Log.IOBackend).source).toBe("log.io_backend");
    expect(Log.for(Time).source).toBe("time");
    expect(() => Log.for(undefined)).toThrow("must be a string or a class, not nil");
  });

  test("can be given a level that outlasts setup", () => {
    Log.for("loud", "trace");
    Log.for("loud").for("inner", { level: "fatal" });
    Log.setup("warn");
    expect(levelsOf("loud", "loud.inner", "loud.other")).toEqual(["trace", "fatal", "warn"]);
  });

  test("are collected when unused, unless they have a level of their own", () => {
    const { stdout } = run(`
      const unused = new WeakRef(Log.for("unused"));
      Log.for("tuned", "trace");
      await new Promise((resolve) => setTimeout(resolve));
      gc();
      console.log(unused.deref(), Log.for("tuned").level.label);`);
    expect(stdout).toBe("undefined TRACE\n");
  });
});

describe("setup", () => {
  const backend = new Log.MemoryBackend();

  test("by default, sends Info and above to standard output", () => {
    const { stdout } = run(`Log.debug(() => "hidden"); Log.for("db").info(() => "shown");`);
    expect(stdout).toMatch(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{6}Z {3}INFO - db: shown\n$/);
  });

  test.each([
    [[], ["info", "info"]],
    [["debug"], ["debug", "debug"]],
    [[Log.Severity.Warn], ["warn", "warn"]],
    [["db.*"], ["none", "info"]],
    [
      ["web.*, db.*", "notice"],
      ["none", "notice"],
    ],
    [
      ["db.*", { level: "error" }],
      ["none", "error"],
    ],
    [
      ["error", "debug"],
      ["none", "none"],
    ],
    [[{ sources: "", level: "trace" }], ["trace", "none"]],
  ])("takes %j, with a backend on standard output", (args, levels) => {
    Log.setup(...args);
    expect(levelsOf("", "db.pool")).toEqual(levels);
    for (const log of [Log.for(""), Log.for("db.pool")]) {
      expect(log.backend?.io).toBe(log.level.isNone() ? undefined : STDOUT);
    }
  });

  test.each([
    [["debug", backend]],
    [["debug", { backend }]],
    [["db", "debug", backend]],
    [["db", "debug", { backend }]],
    [[{ level: "debug", backend }]],
  ])("takes a backend in form %#", (args) => {
    Log.setup(...args);
    expect([Log.for("db").backend, Log.for("db").level.symbol]).toEqual([backend, "debug"]);
  });

  test("with a block, replaces earlier bindings, for logs made earlier too", () => {
    const [all, errors] = [new Log.MemoryBackend(), new Log.MemoryBackend()];
    const [pool, web] = [Log.for("db.pool"), Log.for("web")];
    Log.setup((c) => {
      c.bind("*", "warn", all);
      c.bind("db.*", "debug", all);
      c.bind("*", "error", errors);
    });
    pool.debug(() => "query");
    web.info(() => "hidden");
    web.error(() => "failed");
    expect([messages(all), messages(errors)]).toEqual([["query", "failed"], ["failed"]]);
  });

  test("can configure another builder, which clear empties", () => {
    const builder = new Log.Builder();
    const log = builder.for("db");
    Log.setup({ builder }, (c) => c.bind("db", "fatal", backend));
    expect([log.level.symbol, ...levelsOf("db")]).toEqual(["fatal", "info"]);
    builder.clear();
    expect([log.backend, log.level]).toEqual([null, Log.Severity.None]);
  });

  test("refuses a bad argument, and keeps the earlier set-up", () => {
    Log.setup("warn");
    expect(() => Log.setup("loud", backend)).toThrow("Unknown enum Log::Severity value: loud");
    expect(() => Log.setup("info", process.stdout)).toThrow(ArgumentError);
    expect(() => Log.setup({ backend: {} })).toThrow("must extend Log.Backend");
    expect(() => Log.builder.bind(/db/, "info", backend)).toThrow("must be a string");
    expect(levelsOf("db")).toEqual(["warn"]);
  });

  test("a pattern with .* matches the sources that begin with its segments", () => {
    const segments = fc.array(fc.constantFrom("db", "d", "b"), { minLength: 1, maxLength: 3 });
    const property = fc.property(segments, segments, (source, prefix) => {
      const isNested = prefix.every((segment, index) => source[index] === segment);
      return Log.Builder.matches(source.join("."), `${prefix.join(".")}.*`) === isNested;
    });
    fc.assert(property, { seed: 1 });
  });
});

describe("setupFromEnv", () => {
  test("reads LOG_LEVEL", () => {
    vi.stubEnv("LOG_LEVEL", "DEBUG");
    Log.setupFromEnv({ defaultLevel: "error" });
    expect(levelsOf("db")).toEqual(["debug"]);
  });

  test.each([undefined, "", " "])("falls back on its defaults for %j", (text) => {
    vi.stubEnv("LOG_LEVEL", text);
    Log.setupFromEnv();
    expect(levelsOf("db")).toEqual(["info"]);
    Log.setupFromEnv({ defaultLevel: "error", defaultSources: "db, web.*" });
    expect(levelsOf("db", "web.api", "other")).toEqual(["error", "error", "none"]);
  });
});
