// How much sooner two threads finish CPU-bound jobs than one, and what a message to a thread costs.
import { strictEqual } from "node:assert";
import { Channel, Isolated, Parallel } from "@crystal-ts/fiber";
import { median } from "../harness.js";

const GOAL = 1.7;
const ROUNDS = 5;
const LIMITS = Array.from({ length: 32 }, (_, n) => 400_000 + ((n * 7919) % 32) * 10_000);
const ROUND_TRIPS = 10_000;

async function countPrimes(limit: number, results: Channel<number>): Promise<void> {
  let count = 0;
  for (let n = 2; n <= limit; n++) {
    let divisor = 2;
    while (divisor * divisor <= n && n % divisor !== 0) divisor++;
    if (divisor * divisor > n) count++;
  }
  await results.send(count);
}

async function runOn(pool: Parallel): Promise<{ total: number; time: number }> {
  const [results, start] = [new Channel<number>(LIMITS.length), performance.now()];
  for (const limit of LIMITS) pool.spawn(countPrimes, limit, results);
  let total = 0;
  for (const _ of LIMITS) total += await results.receive();
  return { total, time: performance.now() - start };
}

async function microsecondsPerMessage(): Promise<number> {
  const [there, back] = [new Channel<number>(), new Channel<number>()];
  new Isolated("echo", (there, back) => there.each((n) => back.send(n)), there, back);
  await there.send(0).then(() => back.receive());
  const start = performance.now();
  for (let n = 0; n < ROUND_TRIPS; n++) await there.send(n).then(() => back.receive());
  return ((performance.now() - start) * 1000) / (2 * ROUND_TRIPS);
}

const [one, two] = [new Parallel("one", 1), new Parallel("two", 2)];
const ratios: number[] = [];
for (let round = 0; round < ROUNDS; round++) {
  const [alone, paired] = [await runOn(one), await runOn(two)];
  strictEqual(paired.total, alone.total);
  ratios.push(alone.time / paired.time);
}
const ratio = median(ratios);
const verdict = ratio >= GOAL ? "met" : "MISSED";
console.log(
  `Parallel, 2 threads against 1: ${ratio.toFixed(2)}×, goal ${GOAL.toFixed(2)}× ${verdict}`,
);
console.log(`Channel message between threads: ${(await microsecondsPerMessage()).toFixed(0)} µs`);
