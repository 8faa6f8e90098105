import { Channel, Fiber, spawn } from "@crystal-ts/fiber";
import { beEmpty, beforeEach, describe, eq, it, should } from "@crystal-ts/spec";
import { linesPrintedBy } from "../run-example.js";
import { greet } from "./greetings.js";

describe(Channel, () => {
  let events: string[];
  beforeEach(() => {
    events = [];
  });

  it("has a spawned fiber start only when this one waits", async () => {
    spawn(() => events.push("started"));
    should(events, beEmpty());
    await Fiber.yield();
    should(events, eq(["started"]));
  });

  it("holds a sender until someone receives", async () => {
    const channel = new Channel<string>();
    spawn(async () => {
      await channel.send("Hello?");
      events.push("sent");
    });
    await Fiber.yield();
    should(events, beEmpty());

    should(await channel.receive(), eq("Hello?"));
    await Fiber.yield();
    should(events, eq(["sent"]));
  });

  it("lets one fiber send and receive when it has a buffer", async () => {
    const channel = new Channel<string>(1);
    await channel.send("Hello?");
    should(await channel.receive(), eq("Hello?"));
  });

  it("carries the greetings of ten thousand fibers", async () => {
    await greet(10_000, (greeting) => events.push(greeting));
    should(events, eq(Array(10_000).fill("Hello?")));
  });

  it("prints ten greetings", { tags: "process" }, () => {
    should(linesPrintedBy(new URL("main.ts", import.meta.url)), eq(Array(10).fill("Hello?")));
  });
});
