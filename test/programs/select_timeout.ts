import { Channel, Fiber, Mutex, select, sleep, spawn, timeout, WaitGroup } from "@crystal-ts/fiber";
import { main, p, print, puts } from "@crystal-ts/kernel";
import { milliseconds } from "@crystal-ts/time";

await main(async () => {
  const [fast, slow] = [new Channel<string>(), new Channel<string>()];
  spawn(() => sleep(milliseconds(20)).then(() => fast.send("fast")));
  spawn(() => sleep(milliseconds(300)).then(() => slow.send("slow")));
  for (let i = 0; i < 3; i++) {
    await select(
      fast.onReceive((word) => puts(word)),
      slow.onReceive((word) => puts(word)),
      timeout(milliseconds(200), () => puts("timeout")),
    );
  }

  const [lock, group] = [new Mutex(), new WaitGroup(3)];
  for (let i = 0; i < 3; i++) {
    spawn({ name: `worker ${i}` }, async () => {
      await lock.synchronize(async () => {
        print(Fiber.current.name, " in, ");
        await sleep(milliseconds(1));
        puts("out");
      });
      group.done();
    });
  }
  puts("spawned");
  await group.wait();
  try {
    group.done();
  } catch (ex) {
    puts((ex as Error).message);
  }
  try {
    await lock.synchronize(() => lock.lock());
  } catch (ex) {
    puts((ex as Error).message);
  }
  fast.close();
  p(await fast.receiveOrNull(), fast.isClosed());
});
