import { ArgumentError, range } from "@crystal-ts/core";
import { Channel, Fiber } from "@crystal-ts/fiber";
import { main, p, puts } from "@crystal-ts/kernel";

await main(async () => {
  const [jobs, results] = [new Channel<number>(), new Channel<number>()];
  const counter = new Fiber.ExecutionContext.Isolated(
    "primes",
    async (jobs, results) => {
      for await (const limit of jobs) {
        const isPrime = (n: number) =>
          ![...range(2, Math.floor(Math.sqrt(n)))].some((d) => n % d === 0);
        await results.send([...range(2, limit)].filter(isPrime).length);
      }
      throw new ArgumentError("out of jobs");
    },
    jobs,
    results,
  );
  for (const limit of [10, 1000, 100_000]) {
    await jobs.send(limit);
    puts(await results.receive());
  }
  p(counter.name, counter.isRunning());
  jobs.close();
  try {
    await counter.wait();
  } catch (ex) {
    if (!(ex instanceof ArgumentError)) throw ex;
    puts(ex.message);
  }
  p(counter.isRunning());
});
