import { Channel, spawn } from "@crystal-ts/fiber";
import { times } from "@crystal-ts/kernel";

/** Has `count` fibers each send a greeting, and hands each one to `hear` as it arrives. */
export async function greet(count: number, hear: (greeting: string) => void): Promise<void> {
  const channel = new Channel<string>();
  await times(count, async () => {
    // `send` waits for a receiver, so the fiber that receives cannot also be the one that sends.
    spawn(() => channel.send("Hello?"));
    hear(await channel.receive());
  });
}
