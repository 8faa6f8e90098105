import { readFile } from "node:fs/promises";
import { ArgumentError, buildString, RuntimeError } from "@crystal-ts/core";
import { Channel, ExecutionContext, Fiber, sleep, spawn } from "@crystal-ts/fiber";
import { describe, expect, test } from "vitest";
import { program, raised } from "./support.js";

describe("spawn", () => {
  test("only queues the fiber", async () => {
    const seen = [];
    spawn(() => seen.push("a"));
    spawn(() => seen.push("b"));
    await Promise.resolve();
    seen.push("main");
    await Fiber.yield();
    expect(seen).toEqual(["main", "a", "b"]);
  });

  test("copies its arguments, where a closure sees the variable change", async () => {
    const [copied, shared] = [[], []];
    let i = 0;
    for (; i < 3; i++) {
      spawn(() => shared.push(i));
      spawn((n) => copied.push(n), i);
    }
    await Fiber.yield();
    expect([copied, shared]).toEqual([
      [0, 1, 2],
      [3, 3, 3],
    ]);
  });

  test("refuses what is not a function, and sameThread", () => {
    expect(() => spawn(Promise.resolve())).toThrow(
      new ArgumentError("Expected a function for the fiber to run, not a promise"),
    );
    expect(() => spawn({ name: "x" })).toThrow(ArgumentError);
    expect(() => spawn({ sameThread: true }, () => {})).toThrow(
      new RuntimeError(
        "Fiber::ExecutionContext::Parallel::Scheduler#spawn doesn't support same_thread:true",
      ),
    );
  });

  test("an exception is printed, and ends only its fiber", () => {
    const { stdout, stderr, status } = program(`
      spawn({ name: "boom" }, () => { throw new RangeError("first"); });
      spawn(async () => { await Fiber.yield(); throw new Error("second"); });
      await sleep(0.01);
      console.log("alive");`);
    expect(stderr).toMatch(
      /^Unhandled exception in spawn\(name: boom\): first \(RangeError\)\n {2}from /,
    );
    expect(stderr).toContain("\nUnhandled exception in spawn: second (Error)\n");
    expect({ stdout, status }).toEqual({ stdout: "alive\n", status: 0 });
  });

  test("only pending work holds the process open", () => {
    const result = program(`
      spawn(() => new Channel().receive());
      spawn(() => sleep());
      spawn(async () => { await sleep(0.02); console.log("late"); });`);
    expect(result).toEqual({ stdout: "late\n", stderr: "", status: 0 });
  });
});

describe("Fiber", () => {
  test("a new one waits to be enqueued, and dies when it returns", async () => {
    const states = [];
    const fiber = new Fiber("worker", () => states.push(fiber.isRunning(), fiber.isDead()));
    await Fiber.yield();
    expect([states, fiber.isRunning(), fiber.isDead()]).toEqual([[], false, false]);
    fiber.enqueue();
    await Fiber.yield();
    expect([states, fiber.isRunning(), fiber.isDead()]).toEqual([[true, false], false, true]);
    expect(() => fiber.enqueue()).toThrow(new RuntimeError("Can't resume dead fiber"));
  });

  test("has a name, a context and Crystal's text", () => {
    const fiber = new Fiber(() => {});
    expect(fiber.inspect()).toMatch(/^#<Fiber:0x[0-9a-f]+>$/);
    fiber.name = "renamed";
    expect(buildString((io) => fiber.toString(io))).toMatch(/^#<Fiber:0x[0-9a-f]+: renamed>$/);
    expect(fiber.executionContext).toBe(ExecutionContext.default);
    expect(fiber.executionContextOrNull).toBe(ExecutionContext.default);
    expect(Fiber.current.name).toBe("main");
  });

  test("suspend lasts until enqueue", async () => {
    const seen = [];
    const fiber = spawn(() => Fiber.suspend().then(() => seen.push("resumed")));
    await sleep(0.002);
    seen.push("enqueue");
    fiber.enqueue();
    await Fiber.yield();
    expect(seen).toEqual(["enqueue", "resumed"]);
  });

  test("enqueueing a sleeper makes its sleep raise", async () => {
    let error: unknown;
    const fiber = spawn(async () => {
      error = await raised(sleep(1000));
    });
    await Fiber.yield();
    fiber.enqueue();
    await Fiber.yield();
    expect(error.message).toBe(
      `BUG: ${fiber} called sleep but was manually resumed before the timer expired!`,
    );
  });

  test("current survives outside promises", async () => {
    const found = new Channel(1);
    const fiber = spawn(async () => {
      await readFile(import.meta.filename);
      await new Promise((resolve) => setTimeout(resolve, 1));
      await found.send(Fiber.current);
    });
    expect(await found.receive()).toBe(fiber);
  });

  test("one that awaits an outside promise does not hold up the rest", async () => {
    const done = new Channel();
    spawn(() => new Promise(() => {}));
    spawn(() => done.send("next"));
    expect(await done.receive()).toBe("next");
  });

  test("busy fibers do not starve Node's event loop", async () => {
    const channel = new Channel();
    setTimeout(() => channel.close(), 1);
    spawn(() => channel.each(() => {}));
    const sendForever = async () => {
      for (;;) await channel.send();
    };
    expect(await raised(sendForever())).toBeInstanceOf(Channel.ClosedError);
  });
});
