import { Exception } from "@crystal-ts/core";
import { Channel, sleep, spawn } from "@crystal-ts/fiber";
import { main } from "@crystal-ts/kernel";
import { Log } from "@crystal-ts/log";
import { milliseconds } from "@crystal-ts/time";

await main(async () => {
  const Plain = Log.defineFormatter(
    "Plain",
    (f) =>
      `${f.severity()} ${f.source({ after: ": " })}${f.message()}${f.data({ before: " data=" })}${f.context({ before: " context=" })}`,
  );
  const backend = new Log.IOBackend({ formatter: Plain, dispatcher: "sync" });
  const early = Log.for("db").for("pool");
  Log.setup((c) => {
    c.bind("*", "warn", backend);
    c.bind("db.*", "debug", backend);
  });

  Log.info(() => {
    throw new Exception("a disabled block is never called");
  });
  early.debug(() => "a log made before setup follows it");
  early.info(() => null);
  Log.context.set({ request: 1 });
  const done = new Channel<null>();
  for (let i = 0; i < 2; i++) {
    spawn(async () => {
      await Log.withContext({ worker: i }, async () => {
        await sleep(milliseconds(1 + 20 * i));
        early.notice((log) => log.emit("working", { rows: [1, 2], who: { name: "x" } }));
      });
      Log.error(() => "outside");
      await done.send(null);
    });
  }
  for (let i = 0; i < 2; i++) await done.receive();
  Log.fatal(() => "main keeps its own");
});
