import { availableParallelism } from "node:os";
import { ArgumentError, RuntimeError, range } from "@crystal-ts/core";
import {
  Channel,
  Concurrent,
  ExecutionContext,
  Fiber,
  Isolated,
  Parallel,
  sleep,
  spawn,
  WaitGroup,
} from "@crystal-ts/fiber";
import { afterEach, describe, expect, test, vi } from "vitest";
import { program, raised, until } from "./support.js";

const cell = () => new Int32Array(new SharedArrayBuffer(4));
const sendThread = (out) => out.send(process.getBuiltinModule("node:worker_threads").threadId);

describe("ExecutionContext", () => {
  afterEach(() => vi.unstubAllEnvs());

  test("starts as the default one, whose fibers may be closures", async () => {
    expect(Fiber.ExecutionContext).toBe(ExecutionContext);
    expect(ExecutionContext.current).toBe(ExecutionContext.default);
    expect(ExecutionContext.currentOrNull).toBeInstanceOf(ExecutionContext.Parallel);
    const out = new Channel();
    ExecutionContext.default.spawn(() => out.send(ExecutionContext.current.name));
    expect(await out.receive()).toBe("DEFAULT");
  });

  test.each([
    ["3", 3],
    ["0", 1],
    ["many", availableParallelism()],
    [undefined, availableParallelism()],
  ])("with CRYSTAL_WORKERS=%s, defaultWorkersCount is %i", (setting, count) => {
    vi.stubEnv("CRYSTAL_WORKERS", setting);
    expect(ExecutionContext.defaultWorkersCount).toBe(count);
  });

  test("each lists the same contexts on every thread, and drops an isolated one that ended", async () => {
    const [concurrent, out] = [new Concurrent("listed"), new Channel()];
    const isolated = new Isolated("lister", (out) => out.send([...ExecutionContext.each()]), out);
    const here = [...ExecutionContext.each()];
    expect([here[0], ...here.slice(-2)].map(String)).toEqual(
      [ExecutionContext.default, concurrent, isolated].map(String),
    );
    expect((await out.receive()).map(String)).toEqual(here.map(String));
    await isolated.wait();
    const names = [];
    ExecutionContext.each(({ name }) => names.push(name));
    expect(names.at(-1)).toBe("listed");
  });

  test("an idle thread is reused for as long as threadKeepalive says", () => {
    const { stdout } = program(`
      async function threads() {
        const [out, ids] = [new Channel(1), new Set()];
        for (let n = 0; n < 4; n++) {
          await new Isolated("job", ${sendThread}, out).wait();
          ids.add(await out.receive());
          await sleep(0.3);
        }
        return ids.size;
      }
      console.log(ExecutionContext.threadKeepalive, (await threads()) < 4);
      ExecutionContext.threadKeepalive = 0;
      console.log((await threads()) > 1);`);
    expect(stdout).toBe("300 true\ntrue\n");
    expect(() => Object.assign(ExecutionContext, { threadKeepalive: "1" })).toThrow(ArgumentError);
  });
});

describe("Concurrent", () => {
  test("runs closures, whose own fibers stay in it", async () => {
    const [context, out] = [new Concurrent("web"), new Channel()];
    const fiber = context.spawn({ name: "outer" }, () =>
      spawn(() => out.send(ExecutionContext.current)),
    );
    expect([fiber.name, fiber.executionContext === context]).toEqual(["outer", true]);
    expect(await out.receive()).toBe(context);
  });

  test("cannot be resized", () => {
    expect(() => new Concurrent("web").resize(2)).toThrow(
      new ArgumentError("Can't resize a concurrent context"),
    );
  });
});

describe("Isolated", () => {
  test("a busy loop does not delay the main thread's timers", async () => {
    const [started, stop] = [cell(), cell()];
    const spin = (started, stop) => {
      while (Atomics.load(stop, 0) === 0) Atomics.store(started, 0, 1);
    };
    const isolated = new Isolated("spinner", spin, started, stop);
    await until(() => Atomics.load(started, 0) === 1);
    await sleep(0.02);
    expect([isolated.isRunning(), isolated.status]).toEqual([true, "running"]);
    Atomics.store(stop, 0, 1);
    await isolated.wait();
    expect([isolated.isRunning(), isolated.status]).toEqual([false, "shutdown"]);
  });

  test("its status is event-loop while it waits", async () => {
    const go = new Channel();
    const isolated = new Isolated("waiter", (go) => go.receive(), go);
    await until(() => isolated.status === "event-loop");
    const signal = AbortSignal.timeout(1);
    expect(await raised(isolated.wait({ signal }))).toBe(signal.reason);
    await go.send();
    await isolated.wait();
  });

  test("knows itself from inside", async () => {
    const out = new Channel();
    const job = (out) =>
      out.send([ExecutionContext.current, Fiber.current.name, ExecutionContext.current.status]);
    const isolated = new Isolated("self", job, out);
    const [context, ...rest] = await out.receive();
    expect(context).toBe(isolated);
    expect(rest).toEqual(["self", "running"]);
    expect(isolated.inspect()).toMatch(/^#<Fiber::ExecutionContext::Isolated:0x[0-9a-f]+ self>$/);
  });

  test("every wait re-raises", async () => {
    const isolated = new Isolated("test", () => {
      throw new ArgumentError("fail");
    });
    for (const _ of [1, 2])
      expect(await raised(isolated.wait())).toEqual(new ArgumentError("fail"));
  });

  test("spawn goes to the default context, and runs while the thread is blocked", async () => {
    const [out, gate] = [new Channel(), cell()];
    const job = (out, gate) => {
      spawn(
        (out) =>
          out.send([
            ExecutionContext.current.name,
            process.getBuiltinModule("node:worker_threads").threadId,
          ]),
        out,
      );
      Atomics.wait(gate, 0, 0);
    };
    const isolated = new Isolated("gui", job, out, gate);
    expect(await out.receive()).toEqual([
      "DEFAULT",
      process.getBuiltinModule("node:worker_threads").threadId,
    ]);
    Atomics.store(gate, 0, 1);
    Atomics.notify(gate, 0);
    await isolated.wait();
  });

  test.each([new Concurrent("concurrent"), new Parallel("parallel", 1)])(
    "spawn goes to the spawn context $name",
    async (spawnContext) => {
      const out = new Channel(2);
      const job = (out) =>
        WaitGroup.wait((group) => group.spawn((out) => out.send(ExecutionContext.current), out));
      const isolated = new Isolated("parent", { spawnContext }, job, out);
      await isolated.wait();
      expect(await out.receive()).toBe(spawnContext);
      expect(isolated.spawn(() => {}).executionContext).toBe(spawnContext);
    },
  );

  test("can start contexts of its own", async () => {
    const out = new Channel(2);
    const job = async (out) => {
      await new Isolated("inner", (out) => out.send(ExecutionContext.current.name), out).wait();
      new Parallel("nested", 3).spawn((out) => out.send(ExecutionContext.current.capacity), out);
    };
    await new Isolated("outer", job, out).wait();
    expect([await out.receive(), await out.receive()]).toEqual(["inner", 3]);
  });

  test("refuses a second fiber, and bad arguments", async () => {
    const isolated = new Isolated("single", () => new Fiber(() => {}));
    expect(await raised(isolated.wait())).toEqual(
      new RuntimeError("No stack pool for isolated contexts"),
    );
    expect(() => isolated.spawn({ sameThread: true }, () => {})).toThrow(
      new ArgumentError("Fiber::ExecutionContext::Isolated#spawn doesn't support same_thread:true"),
    );
    expect(() => new Isolated(() => {})).toThrow(/^Expected a name/);
    expect(() => new Isolated("no job")).toThrow(/^Expected a function/);
    expect(() => new Isolated("x", { spawnContext: "DEFAULT" }, () => {})).toThrow(
      /^Expected an execution context/,
    );
  });
});

describe("Parallel", () => {
  /** Ends only if `count` of these run at the same moment. */
  const meet = (arrived, count, group) => {
    Atomics.add(arrived, 0, 1);
    while (Atomics.load(arrived, 0) < count) Atomics.wait(arrived, 0, Atomics.load(arrived, 0), 5);
    group.done();
  };

  test("runs as many fibers at once as its capacity, which can grow", async () => {
    const [pool, arrived, group] = [new Parallel("pool", 2), cell(), new WaitGroup(3)];
    const fibers = [1, 2, 3].map(() => pool.spawn(meet, arrived, 3, group));
    await until(() => Atomics.load(arrived, 0) === 2);
    await sleep(0.1);
    expect([Atomics.load(arrived, 0), fibers[2].isDead()]).toEqual([2, false]);
    pool.resize(3);
    await group.wait();
    await until(() => fibers.every((fiber) => fiber.isDead()));
    expect(pool.capacity).toBe(3);
  });

  test("fibers that wait share a thread", async () => {
    const [pool, out] = [new Parallel("pool", { maximum: 2 }), new Channel()];
    const everyone = new WaitGroup(20);
    const job = async (everyone, out) => {
      everyone.done();
      await everyone.wait();
      await out.send(process.getBuiltinModule("node:worker_threads").threadId);
    };
    for (let n = 0; n < 20; n++) pool.spawn(job, everyone, out);
    const threads = new Set();
    for (let n = 0; n < 20; n++) threads.add(await out.receive());
    expect(threads.size).toBe(2);
  });

  test("a fiber's own spawns stay with it, and may be closures", async () => {
    const [pool, out] = [new Parallel("pool", 1), new Channel()];
    pool.spawn(
      (out) => spawn(() => sleep(0.01).then(() => out.send(ExecutionContext.current))),
      out,
    );
    expect(await out.receive()).toBe(pool);
  });

  test("a queued fiber gets its arguments as they were", async () => {
    const [pool, out, bytes] = [new Parallel("pool", 1), new Channel(), new Uint8Array(1)];
    for (; bytes[0] < 3; bytes[0]++) pool.spawn((out, bytes) => out.send(bytes[0]), out, bytes);
    expect([await out.receive(), await out.receive(), await out.receive()]).toEqual([0, 1, 2]);
  });

  test("takes a fiber made for it", async () => {
    const fiber = new Fiber({ name: "made", executionContext: new Parallel("pool", 1) }, () => {});
    expect(fiber.isDead()).toBe(false);
    fiber.enqueue();
    await until(() => fiber.isDead());
  });

  test("an exception is printed, and ends only its fiber", () => {
    const { stdout, stderr } = program(`
      const [pool, out] = [new Parallel("pool", 1), new Channel()];
      pool.spawn({ name: "boom" }, () => { throw new KeyError("no key"); });
      pool.spawn((out) => out.send("alive"), out);
      console.log(await out.receive());`);
    expect(stderr).toMatch(
      /^Unhandled exception in spawn\(name: boom\): no key \(KeyError\)\n {2}from /,
    );
    expect(stdout).toBe("alive\n");
  });

  test("its capacity is a whole number from 1, or a range's end", () => {
    const sizes = [range(null, 3), range(1, 4, { exclusive: true })];
    expect(sizes.map((size) => new Parallel("pool", size).capacity)).toEqual([3, 3]);
    expect(() => new Parallel("pool", range(3, 2))).toThrow(new ArgumentError("invalid range"));
    expect(() => new Parallel("pool", 0)).toThrow("Parallelism can't be less than one.");
    expect(() => new Parallel("pool")).toThrow("Parallelism must be an integer, not nil");
    expect(String(new Parallel("pool", 1))).toMatch(
      /^#<Fiber::ExecutionContext::Parallel:0x\w+ pool>$/,
    );
  });
});
