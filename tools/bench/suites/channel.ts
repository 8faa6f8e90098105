// One fiber sends numbers to another, which adds them up. An operation is one message.
import { fork } from "node:child_process";
import { once } from "node:events";
import { Channel, spawn } from "@crystal-ts/fiber";
import type { Request } from "../channel-peers.js";
import type { Job } from "../harness.js";

// Enough that a round trip to the peers' process is lost in the noise.
const MESSAGES = 50_000;

const peers = fork(new URL("../channel-peers.ts", import.meta.url));

async function relay(capacity: number): Promise<number> {
  const channel = new Channel<number>(capacity);
  spawn(async () => {
    for (let value = 0; value < MESSAGES; value++) await channel.send(value);
  });
  let sum = 0;
  for (let taken = 0; taken < MESSAGES; taken++) sum += await channel.receive();
  return sum;
}

async function ask(...request: Request): Promise<number> {
  peers.send(request);
  const [sum] = await once(peers, "message");
  return sum;
}

// The passes are `async` because tinybench tells any other function by calling it, unawaited.
export const jobs: readonly Job[] = [0, 64].map((capacity) => ({
  name: `Channel message, capacity ${capacity}`,
  operations: MESSAGES,
  ours: async () => await relay(capacity),
  peers: {
    "@nodeguy/channel": async () => await ask("@nodeguy/channel", capacity, MESSAGES),
    "Effect Queue": async () => await ask("Effect Queue", capacity, MESSAGES),
  },
  goal: 4,
}));
