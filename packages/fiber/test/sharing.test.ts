import {
  Channel,
  Fiber,
  Isolated,
  Mutex,
  otherwise,
  Parallel,
  select,
  sleep,
  spawn,
  timeout,
  WaitGroup,
} from "@crystal-ts/fiber";
import { describe, expect, test } from "vitest";
import { program, raised, until } from "./support.js";

const cell = () => new Int32Array(new SharedArrayBuffer(4));
const upTo = (count) => Array.from({ length: count }, (_, n) => n);

describe("a channel between threads", () => {
  test("carries values both ways, and closes from either side", async () => {
    const [jobs, results] = [new Channel(), new Channel(3)];
    const double = async (jobs, results) => {
      for await (const n of jobs) await results.send(n * 2);
      results.close();
      await results.send(0);
    };
    const isolated = new Isolated("double", double, jobs, results);
    spawn(async () => {
      for (const n of upTo(200)) await jobs.send(n);
      jobs.close();
    });
    expect(await results.toA()).toEqual(upTo(200).map((n) => n * 2));
    expect(await raised(isolated.wait())).toBeInstanceOf(Channel.ClosedError);
  });

  test("holds a sender back", async () => {
    const [channel, sent] = [new Channel(2), cell()];
    const flood = async (channel, sent) => {
      for (;;) Atomics.add(sent, 0, Number(Boolean(await channel.send(0))));
    };
    const isolated = new Isolated("flood", flood, channel, sent);
    for (const count of [2, 3]) {
      await until(() => Atomics.load(sent, 0) >= count && isolated.status === "event-loop");
      expect(Atomics.load(sent, 0)).toBe(count);
      await channel.receive();
    }
    channel.close();
    await raised(isolated.wait());
  });

  test("can be polled in a loop that never waits", async () => {
    const channel = new Channel();
    new Isolated("late", (channel) => channel.send("got").then(() => channel.close()), channel);
    let got = null;
    while (got === null) got = await select(channel.onReceive(), otherwise());
    while (!channel.isClosed());
    expect(got).toBe("got");
  });

  test("loses and repeats nothing among timeouts, aborts and local channels", async () => {
    const [pool, jobs, results] = [new Parallel("race", 2), new Channel(), new Channel(Infinity)];
    const group = new WaitGroup(4);
    const consume = async (jobs, results, group) => {
      const local = new Channel();
      spawn(async () => {
        while (!local.isClosed()) await select(local.onSend(-1), otherwise()).then(() => sleep(0));
      });
      for (let got = -1; got !== null; ) {
        const clauses = [local.onReceive(), jobs.onReceiveOrNull(), timeout(0, () => -1)];
        const controller = new AbortController();
        setImmediate(() => controller.abort());
        got = await select({ signal: controller.signal }, ...clauses).catch(() => -1);
        if (got !== null && got >= 0) await results.send(got);
      }
      local.close();
      group.done();
    };
    for (const _ of upTo(4)) pool.spawn(consume, jobs, results, group);
    for (const n of upTo(500)) {
      while (
        !(await select(
          jobs.onSend(n, () => true),
          timeout(0),
        ))
      );
    }
    jobs.close();
    await group.wait();
    results.close();
    expect((await results.toA()).sort((a, b) => a - b)).toEqual(upTo(500));
  });

  test("made on a worker, takes its buffer and its waiters along", async () => {
    const out = new Channel();
    const job = async (out) => {
      const [full, a, b] = [new Channel(1), new Channel(), new Channel()];
      await full.send("buffered");
      spawn(() => full.send("offered"));
      spawn(async () =>
        out.send(
          await select(
            a.onReceive(),
            b.onReceive((word) => `b: ${word}`),
          ),
        ),
      );
      await Fiber.yield();
      await out.send([full, a, b]);
    };
    new Parallel("maker", 1).spawn(job, out);
    const [full, a, b] = await out.receive();
    expect([await full.receive(), await full.receive()]).toEqual(["buffered", "offered"]);
    await b.send("hello");
    expect(await out.receive()).toBe("b: hello");
    expect(
      await select(
        a.onSend(1),
        otherwise(() => "nobody"),
      ),
    ).toBe("nobody");
  });

  test("can be offered in the very select that waits on it", async () => {
    const out = new Channel();
    const job = async (out) => {
      const reply = new Channel();
      await select(reply.onReceive(), out.onSend(reply));
      await out.send(await reply.receive());
    };
    new Isolated("asker", job, out);
    await (await out.receive()).send("answer");
    expect(await out.receive()).toBe("answer");
  });

  test("is collected once no thread uses it", () => {
    const { stdout } = program(
      `const requests = new Channel();
      new Isolated("server", async (requests) => {
        for await (const reply of requests) await reply.send(gc());
      }, requests);
      async function ask() {
        const reply = new Channel();
        await requests.send(reply);
        await reply.receive();
        return new WeakRef(reply);
      }
      const first = await ask();
      for (let n = 0; n < 200 && first.deref(); n++) await ask().then(() => sleep(0.001)).then(() => gc());
      console.log(first.deref());`,
      "--expose-gc",
    );
    expect(stdout).toBe("undefined\n");
  });
});

describe("a mutex between threads", () => {
  test("excludes them all", async () => {
    const [pool, mutex, total, group] = [
      new Parallel("adders", 2),
      new Mutex(),
      cell(),
      new WaitGroup(5),
    ];
    const add = async (mutex, total, group) => {
      for (let n = 0; n < 40; n++) {
        await mutex.synchronize(async () => {
          const before = total[0];
          await Fiber.yield();
          total[0] = before + 1;
        });
      }
      group.done();
    };
    for (const _ of upTo(4)) pool.spawn(add, mutex, total, group);
    await until(() => total[0] > 0);
    await add(mutex, total, group);
    await group.wait();
    expect(total[0]).toBe(200);
  });

  test("keeps its checks", async () => {
    const mutex = new Mutex();
    const recursive = new Isolated("a", (mutex) => mutex.synchronize(() => mutex.lock()), mutex);
    expect((await raised(recursive.wait())).message).toBe("Can't lock mutex recursively");
    await mutex.lock();
    const stranger = new Isolated("b", (mutex) => mutex.unlock(), mutex);
    expect((await raised(stranger.wait())).message).toMatch(/locked by another fiber$/);
  });

  test("made on a worker, arrives locked, with its waiters", async () => {
    const out = new Channel();
    const job = async (out) => {
      const [mutex, group] = [new Mutex("unchecked"), new WaitGroup(1)];
      await mutex.lock();
      spawn(() => mutex.synchronize(() => out.send("locked")));
      spawn(() => group.wait().then(() => out.send("waited")));
      await Fiber.yield();
      await out.send([mutex, group]);
    };
    new Parallel("maker", 1).spawn(job, out);
    const [mutex, group] = await out.receive();
    group.done();
    expect(await out.receive()).toBe("waited");
    mutex.unlock();
    expect(await out.receive()).toBe("locked");
  });
});
