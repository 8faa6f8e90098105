import { inspect, KeyError } from "@crystal-ts/core";
import { Fiber, sleep, spawn } from "@crystal-ts/fiber";
import { atExit, lastStatus, main, print, puts, raise, sh, system } from "@crystal-ts/kernel";
import { hours } from "@crystal-ts/time";

await main(async () => {
  atExit((status, error) => puts(`last: ${status} ${inspect(error)}`));
  atExit(() => {
    atExit(() => puts("nested"));
    print("first", " ", 1, "\n");
  });
  spawn(async () => {
    await sleep(hours(1));
    puts("never");
  });
  spawn({ name: "doomed" }, () => raise("a fiber's failure does not end the program"));
  await Fiber.yield();
  puts(
    await sh`echo shell`,
    lastStatus().isSuccess(),
    await system("exit 3"),
    lastStatus().exitCode,
  );
  raise(new KeyError("boom"));
});
