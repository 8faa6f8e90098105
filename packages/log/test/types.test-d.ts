import { Log } from "@crystal-ts/log";
import { expectTypeOf, test } from "vitest";

test("severities and dispatch modes are checked", () => {
  Log.setup("debug", new Log.IOBackend(process.stderr, { dispatcher: "sync" }));
  Log.for("db").level = "warn";
  expectTypeOf(Log.for("db", "warn").level).toEqualTypeOf<Log.Severity>();
  // @ts-expect-error: no such severity
  Log.setup("db.*", "warning");
  // @ts-expect-error: no such severity
  Log.builder.bind("*", "loud", new Log.MemoryBackend());
  // @ts-expect-error: no such mode
  new Log.IOBackend({ dispatcher: "later" });
});

test("data goes to emit, and only an exception before the block", () => {
  Log.warn({ exception: new Error() }, (log) => log.emit("failed", { id: 1 }));
  // @ts-expect-error: data before the message
  Log.info({ id: 1 }, "text");
  // @ts-expect-error: data after the message
  Log.info("text", { id: 1 });
  // @ts-expect-error: a bare exception
  Log.error(new Error());
});

test("withContext and capture follow their block", () => {
  expectTypeOf(Log.withContext({ id: 1 }, () => 1)).toEqualTypeOf<number>();
  expectTypeOf(Log.withContext(async () => "")).toEqualTypeOf<Promise<string>>();
  expectTypeOf(Log.capture(() => {})).toEqualTypeOf<Log.EntriesChecker>();
  expectTypeOf(Log.capture("db", async () => {})).toEqualTypeOf<Promise<Log.EntriesChecker>>();
});

test("nested names are types as well as values", () => {
  class Custom extends Log.Backend {
    write(entry: Log.Entry): Log.Metadata.Value {
      return entry.data.get("id");
    }
  }
  expectTypeOf(new Custom()).toExtend<Log.Backend>();
  expectTypeOf(Log.ShortFormat).toExtend<Log.Formatter>();
  expectTypeOf(Log.defineFormatter("Brief", (f) => f.message())).toExtend<Log.Formatter>();
  Log.setup((config) => expectTypeOf(config).toExtend<Log.Configuration>());
});
