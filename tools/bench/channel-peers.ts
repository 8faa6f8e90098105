// The peers of the channel suite. They get a process of their own because, before Node 24, the
// AsyncLocalStorage that fibers use would slow their promises down as well.
import { createRequire } from "node:module";
import { Effect, Fiber, Queue } from "effect";

interface NodeguyChannel {
  push(value: number): Promise<unknown>;
  shift(): Promise<number>;
}

type Relay = (capacity: number, count: number) => Promise<number>;

const nodeguyChannel: (capacity: number) => NodeguyChannel = createRequire(import.meta.url)(
  "@nodeguy/channel",
);

const relays = {
  async "@nodeguy/channel"(capacity, count) {
    const channel = nodeguyChannel(capacity);
    const producer = (async () => {
      for (let value = 0; value < count; value++) await channel.push(value);
    })();
    let sum = 0;
    for (let taken = 0; taken < count; taken++) sum += await channel.shift();
    await producer;
    return sum;
  },
  "Effect Queue": (capacity, count) =>
    Effect.runPromise(
      Effect.gen(function* () {
        // It has no unbuffered queue.
        const queue = yield* Queue.bounded<number>(Math.max(1, capacity));
        const producer = yield* Effect.fork(
          Effect.gen(function* () {
            for (let value = 0; value < count; value++) yield* queue.offer(value);
          }),
        );
        let sum = 0;
        for (let taken = 0; taken < count; taken++) sum += yield* queue.take;
        yield* Fiber.join(producer);
        return sum;
      }),
    ),
} satisfies Record<string, Relay>;

export type Peer = keyof typeof relays;

/** Which peer is to pass how many numbers through a channel of what capacity. */
export type Request = readonly [peer: Peer, capacity: number, count: number];

process.on("message", async ([peer, capacity, count]: Request) => {
  process.send?.(await relays[peer](capacity, count));
});
