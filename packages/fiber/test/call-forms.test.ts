import { buildString, range } from "@crystal-ts/core";
import { Channel, Concurrent, Fiber, Isolated, Parallel } from "@crystal-ts/fiber";
import { expect, it } from "vitest";

it("takes a fiber's name by position, and its context by name", () => {
  const executionContext = new Concurrent("side");
  const fiber = new Fiber("job", { executionContext }, () => {});
  expect(fiber.name).toBe("job");
  expect(fiber.executionContext).toBe(executionContext);
});

it("takes a range of sizes by name", () => {
  expect(new Parallel("pool", { size: range(1, 3) }).capacity).toBe(3);
});

it("writes channels, fibers and contexts to an IO", async () => {
  const isolated = new Isolated("alone", () => {});
  await isolated.wait();
  for (const value of [new Channel(), Fiber.current, new Parallel("pool", 1), isolated]) {
    expect(buildString((io) => value.inspect(io))).toBe(value.inspect());
    expect(buildString((io) => value.toString(io))).toBe(value.toString());
  }
});
