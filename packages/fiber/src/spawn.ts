import { Fiber, type SpawnOptions } from "./fiber.js";

export function spawn<Args extends unknown[]>(
  body: (...args: Args) => unknown,
  ...args: Args
): Fiber;
export function spawn<Args extends unknown[]>(
  options: SpawnOptions,
  body: (...args: Args) => unknown,
  ...args: Args
): Fiber;
export function spawn(...all: unknown[]): Fiber {
  const options = (typeof all[0] === "function" ? {} : all.shift()) as SpawnOptions;
  const body = all.shift() as (...args: unknown[]) => unknown;
  const fiber = new Fiber(options.name, () => body(...all));
  fiber.enqueue();
  return fiber;
}
