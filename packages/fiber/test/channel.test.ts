import { ArgumentError, prettyInspect } from "@crystal-ts/core";
import { Channel, Fiber, otherwise, select, spawn, timeout, WaitGroup } from "@crystal-ts/fiber";
import { describe, expect, test } from "vitest";
import { program, raised } from "./support.js";

async function closedWith(...values) {
  const channel = new Channel(values.length);
  for (const value of values) await channel.send(value);
  channel.close();
  return channel;
}

describe("Channel", () => {
  test("a send waits only once the buffer is full", async () => {
    const [channel, sent] = [new Channel({ capacity: 2 }), []];
    spawn(async () => {
      for (const n of [1, 2, 3, 4]) sent.push((await channel.send(n)) === channel && n);
    });
    await Fiber.yield();
    expect(sent).toEqual([1, 2]);
    expect(await channel.receive()).toBe(1);
    await Fiber.yield();
    expect(sent).toEqual([1, 2, 3]);
  });

  test("a closed one gives up its buffer, and then says that it is closed", async () => {
    const channel = await closedWith(0, null, undefined);
    expect([channel.isClosed(), channel.close()]).toEqual([true, false]);
    expect(await channel.receiveOrNull()).toBe(0);
    expect(await channel.next()).toEqual({ done: false, value: null });
    expect(await channel.receive()).toBeUndefined();
    expect(await channel.receiveOrNull()).toBeNull();
    expect(await channel.next()).toEqual({ done: true, value: undefined });
    for (const attempt of [channel.receive(), channel.send(1)]) {
      expect((await raised(attempt)).inspect()).toBe("#<Channel::ClosedError:Channel is closed>");
    }
  });

  test("iterates, and stays open after a break", async () => {
    const channel = await closedWith(1, 2, 3);
    for await (const value of channel) if (value === 1) break;
    expect(await channel.toA()).toEqual([2, 3]);
    const seen = [];
    await (await closedWith("a", "b")).each((value) => seen.push(value));
    expect(seen).toEqual(["a", "b"]);
  });

  test("receiveFirst and sendFirst take channels one by one or as a collection", async () => {
    const [blocked, open] = [new Channel(), new Channel(2)];
    await Channel.sendFirst("a", blocked, open);
    await Channel.sendFirst("b", new Set([blocked, open]));
    expect(await Channel.receiveFirst(blocked, open)).toBe("a");
    expect(await Channel.receiveFirst([blocked, open])).toBe("b");
  });

  test("prints as its class and address", () => {
    const channel = new Channel();
    expect(channel.inspect()).toMatch(/^#<Channel:0x[0-9a-f]+>$/);
    expect(prettyInspect(channel)).toBe(channel.inspect());
  });

  test("refuses a capacity that is no integer", () => {
    expect(() => new Channel(1.5)).toThrow(ArgumentError);
  });

  test("an aborted wait has no effect", async () => {
    const [channel, controller] = [new Channel(), new AbortController()];
    const { signal } = controller;
    const idle = new Channel();
    const waits = [
      channel.send("withdrawn", { signal }),
      idle.receive({ signal }),
      idle.toA({ signal }),
      Channel.receiveFirst([idle], { signal }),
      select({ signal }, idle.onReceive(), timeout(1000)),
    ].map(raised);
    controller.abort("stop");
    expect(await Promise.all(waits)).toEqual(Array(5).fill("stop"));
    expect(
      await select(
        channel.onReceive(),
        idle.onSend(1),
        otherwise(() => "idle"),
      ),
    ).toBe("idle");
    expect(await raised((await closedWith(1)).receive({ signal }))).toBe("stop");
  });

  test("100,000 fibers can wait on one, and are served in order", async () => {
    const [channel, group] = [new Channel(), new WaitGroup()];
    let inOrder = 0;
    for (let n = 0; n < 100_000; n++) {
      group.spawn(async () => {
        if ((await channel.receive()) === n) inOrder++;
      });
    }
    await Fiber.yield();
    for (let n = 0; n < 100_000; n++) await channel.send(n);
    await group.wait();
    expect(inOrder).toBe(100_000);
  });
});

describe("select", () => {
  test("takes the first clause that is ready, and leaves the others alone", async () => {
    const [a, b] = [await closedWith("a"), await closedWith("b")];
    expect(
      await select(
        otherwise(),
        b.onReceive(async (word) => `${word}!`),
        a.onReceive(),
      ),
    ).toBe("b!");
    expect(await a.receive()).toBe("a");
  });

  test("a closed channel raises, unless the clause is onReceiveOrNull", async () => {
    const channel = await closedWith();
    expect(await select(channel.onReceiveOrNull((value) => [value]))).toEqual([null]);
    for (const clause of [channel.onReceive(), channel.onSend(1)]) {
      await expect(select(clause)).rejects.toBeInstanceOf(Channel.ClosedError);
    }
  });

  test("times out, but not when it has an otherwise", async () => {
    const never = new Channel().onReceive();
    expect(
      await select(
        never,
        timeout(0.001, () => "late"),
      ),
    ).toBe("late");
    expect(
      await select(
        never,
        timeout(0, () => "late"),
        otherwise(() => "else"),
      ),
    ).toBe("else");
  });

  test("refuses what is no clause", async () => {
    await expect(select()).rejects.toBeInstanceOf(ArgumentError);
    await expect(select(Promise.resolve())).rejects.toThrow(/onReceive\(\), not a promise/);
  });

  test("a million in a loop use constant memory", () => {
    const { stdout } = program(
      `const [busy, idle, { signal }] = [new Channel(), new Channel(), new AbortController()];
      spawn(async () => { for (;;) await busy.send(0); });
      const heapAfter = async (count) => {
        for (let n = 0; n < count; n++) {
          await select({ signal }, idle.onReceive(), busy.onReceive(), timeout(3600));
        }
        gc();
        return process.memoryUsage().heapUsed;
      };
      const before = await heapAfter(10_000);
      console.log((await heapAfter(1_000_000)) - before);`,
      "--expose-gc",
    );
    expect(Number.parseInt(stdout, 10)).toBeLessThan(2_000_000);
  });
});
