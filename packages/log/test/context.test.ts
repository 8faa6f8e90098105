import { once } from "node:events";
import { Agent, createServer, request } from "node:http";
import { text } from "node:stream/consumers";
import { setImmediate, setTimeout } from "node:timers/promises";
import { Channel, spawn } from "@crystal-ts/fiber";
import { Log } from "@crystal-ts/log";
import { afterEach, expect, test } from "vitest";
import { memoryLog } from "./support.js";

const current = () => Log.context.metadata.toString();

afterEach(() => Log.context.clear());

test.each([
  ["Log", Log],
  ["a log", Log.for("db")],
])("the context of %s can be extended, replaced, scoped and cleared", (_, log) => {
  log.context.set({ a: 1, b: 1 });
  log.context.set(new Map([["a", 2]]));
  const saved = log.context;
  expect(current()).toBe("b: 1, a: 2");
  log.context = Log.Metadata.build({ c: 3 });
  expect(log.withContext({ d: 4 }, current)).toBe("c: 3, d: 4");
  log.withContext(() => log.context.set({ e: 5 }));
  expect(current()).toBe("c: 3");
  log.context = new Log.Context(saved.metadata);
  expect(current()).toBe("b: 1, a: 2");
  log.context.clear();
  expect(current()).toBe("");
});

test("withContext leaves nothing behind when its block raises", () => {
  const fail = () => Log.context.set({ b: 2 }).get("missing");
  expect(() => Log.withContext({ a: 1 }, fail)).toThrow("Missing metadata key: :missing");
  expect(current()).toBe("");
  expect(() => Log.withContext({ a: 1 })).toThrow("Log.withContext needs a block");
});

test("an entry keeps the context that it was made in", () => {
  const { log, entries } = memoryLog();
  Log.context.set({ step: 1 });
  log.info(() => "first");
  Log.context.set({ step: 2 });
  expect(entries[0].context.toString()).toBe("step: 1");
});

test("a new fiber starts with an empty context, and keeps its own", async () => {
  const seen = new Channel(2);
  await Log.withContext({ parent: true }, async () => {
    spawn(async () => {
      await seen.send(current());
      Log.context.set({ child: true });
      await setImmediate();
      await seen.send(current());
    });
    expect([await seen.receive(), await seen.receive()]).toEqual(["", "child: true"]);
    expect(current()).toBe("parent: true");
  });
});

test("withContext stays with its request in an HTTP server under concurrent load", async () => {
  const [requests, sockets] = [600, 50];
  const { log, entries } = memoryLog();
  let arrived = 0;
  const server = createServer((incoming, response) => {
    log.info((log) => log.emit("outside"));
    Log.withContext({ path: incoming.url }, async () => {
      if (++arrived === sockets) server.emit("saturated");
      await saturated;
      const body = await text(incoming);
      Log.context.set({ body });
      await setTimeout(Number(body) % 5);
      log.info(() => body);
      response.end();
    });
  });
  const saturated = once(server, "saturated");
  await once(server.listen(0, "127.0.0.1"), "listening");
  const agent = new Agent({ keepAlive: true, maxSockets: sockets });
  const options = { host: "127.0.0.1", port: server.address().port, method: "POST", agent };
  const post = async (_, n) => {
    const [response] = await once(request({ ...options, path: `/${n}` }).end(`${n}`), "response");
    await text(response);
  };
  await Promise.all(Array.from({ length: requests }, post)).finally(() => {
    agent.destroy();
    server.close();
  });

  expect(entries).toHaveLength(2 * requests);
  for (const { message, context } of entries) {
    const own = message === "outside" ? "" : `path: "/${message}", body: "${message}"`;
    expect(context.toString()).toBe(own);
  }
});
