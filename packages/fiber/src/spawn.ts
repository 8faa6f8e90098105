import { RuntimeError } from "@crystal-ts/core";
import { type Job, type Order, readOrder, type SpawnOptions } from "./contexts/order.js";
import { Fiber } from "./fiber.js";
import { currentStrand } from "./runtime/scope.js";

/**
 * Queues a new fiber, which calls `job` with `args` once the current fiber waits or ends. An
 * exception that escapes it is printed, and ends only that fiber.
 *
 * @crystal spawn
 * @example
 * const seen: string[] = [];
 * spawn((word) => seen.push(word), "second");
 * seen.push("first");
 * await Fiber.yield();
 * seen; // => ["first", "second"]
 */
export function spawn<Args extends unknown[]>(job: Job<Args>, ...args: Args): Fiber;
/**
 * The same, with a name.
 * @crystal spawn
 */
export function spawn<Args extends unknown[]>(
  options: SpawnOptions,
  job: Job<Args>,
  ...args: Args
): Fiber;
export function spawn(...all: unknown[]): Fiber {
  return spawnOrder(readOrder(all));
}

export function spawnOrder(order: Order): Fiber {
  const { context } = currentStrand();
  if (context?.isIsolated) return context.place(order);
  if (order.options.sameThread) {
    const scheduler = "Fiber::ExecutionContext::Parallel::Scheduler";
    throw new RuntimeError(`${scheduler}#spawn doesn't support same_thread:true`);
  }
  return Fiber.startHere(order, context);
}
