import { ArgumentError, RuntimeError } from "@crystal-ts/core";
import { Fiber, Mutex, Sync, sleep, spawn, WaitGroup } from "@crystal-ts/fiber";
import { describe, expect, test } from "vitest";
import { program, raised } from "./support.js";

describe("WaitGroup", () => {
  test("wait lasts until the count is zero", async () => {
    const [group, seen] = [new WaitGroup(1), []];
    group.add(2);
    for (const n of [1, 2, 3]) spawn(() => sleep(0).then(() => group.done(seen.push(n))));
    await group.wait();
    expect(seen).toHaveLength(3);
  });

  test("WaitGroup.wait waits for the block's fibers", async () => {
    const seen = [];
    await WaitGroup.wait((group) => {
      group.spawn({ name: "named" }, () => seen.push(Fiber.current.name));
      group.spawn((word) => seen.push(word), "argument");
    });
    expect(seen).toEqual(["named", "argument"]);
  });

  test("a fiber that raises still counts as done", () => {
    const { stdout, stderr } = program(`
      await WaitGroup.wait((group) => group.spawn(() => { throw new Error("oops"); }));
      console.log("done");`);
    expect([stdout, stderr.split("\n")[0]]).toEqual([
      "done\n",
      "Unhandled exception in spawn: oops (Error)",
    ]);
  });

  test("a spawn that is refused does not count", async () => {
    const group = new WaitGroup();
    expect(() => group.spawn({ sameThread: true }, () => {})).toThrow(RuntimeError);
    await expect(group.wait()).resolves.toBeUndefined();
  });

  test("the count is a whole number, and never negative", async () => {
    const [group, negative] = [new WaitGroup(1), new RuntimeError("Negative WaitGroup counter")];
    expect(() => group.add(0.5)).toThrow(ArgumentError);
    const waiting = raised(group.wait());
    expect(() => group.add(-2)).toThrow(negative);
    expect(await waiting).toEqual(negative);
  });

  test("a signal ends the wait", async () => {
    const signal = AbortSignal.timeout(1);
    expect(await raised(new WaitGroup(1).wait({ signal }))).toBe(signal.reason);
  });
});

describe("Mutex", () => {
  test("excludes fibers and plain async functions alike", async () => {
    const [mutex, group] = [new Mutex(), new WaitGroup()];
    let total = 0;
    const add = () =>
      mutex.synchronize(async () => {
        const before = total;
        await sleep(0.001);
        total = before + 1;
      });
    group.spawn(add);
    group.spawn(add);
    await Promise.all([add(), add(), group.wait()]);
    expect(total).toBe(4);
  });

  test("synchronize gives the block's result, and unlocks when it raises", async () => {
    const mutex = new Mutex();
    expect(await raised(mutex.synchronize(() => Promise.reject("oops")))).toBe("oops");
    expect(await mutex.synchronize(() => 7)).toBe(7);
  });

  test("a checked one refuses recursion and strangers", async () => {
    const mutex = new Mutex();
    expect(() => mutex.unlock()).toThrow(
      new Sync.Error("Can't unlock Sync::Mutex that isn't locked"),
    );
    await expect(mutex.synchronize(() => mutex.lock())).rejects.toBeInstanceOf(Sync.Error.Deadlock);
    spawn(() => mutex.lock());
    await Fiber.yield();
    expect(() => mutex.unlock()).toThrow("Can't unlock Sync::Mutex locked by another fiber");
  });

  test("a reentrant one counts, and an unchecked one lets anybody unlock", async () => {
    const reentrant = new Mutex({ protection: Mutex.Protection.Reentrant });
    expect(await reentrant.synchronize(() => reentrant.synchronize(() => "inner"))).toBe("inner");
    expect(() => reentrant.unlock()).toThrow(Sync.Error);

    const unchecked = new Sync.Mutex("unchecked");
    await unchecked.lock();
    spawn(() => unchecked.unlock());
    await expect(unchecked.lock()).resolves.toBeUndefined();
  });

  test("a waiter is overtaken 30 times at most, as in Crystal", async () => {
    const mutex = new Mutex();
    let [turns, served] = [0, 0];
    await WaitGroup.wait((group) => {
      group.spawn(async () => {
        while (turns < 100) await mutex.synchronize(() => Fiber.yield(void turns++));
      });
      group.spawn(() => mutex.synchronize(() => (served = turns)));
    });
    expect(served).toBe(31);
  });

  test("an aborted waiter does not take the lock", async () => {
    const [mutex, signal] = [new Mutex("unchecked"), AbortSignal.timeout(1)];
    await mutex.lock();
    expect(await raised(mutex.synchronize({ signal }, () => {}))).toBe(signal.reason);
    mutex.unlock();
    await expect(mutex.lock()).resolves.toBeUndefined();
  });
});
