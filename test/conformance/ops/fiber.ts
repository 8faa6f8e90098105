import { type Exception, inspect, toS } from "@crystal-ts/core";
import {
  Channel,
  Concurrent,
  ExecutionContext,
  Fiber,
  Isolated,
  Mutex,
  otherwise,
  Parallel,
  Sync,
  select,
  sleep,
  spawn,
  timeout,
  WaitGroup,
} from "@crystal-ts/fiber";

type Step = [action: string, channel: number, other: number];
type Pipe = Channel<number>;

/** What scripted fibers share, and the record of who did what. */
class Stage {
  readonly trace: string[] = [];
  readonly #channels: Pipe[];
  readonly #mutex: Mutex;
  readonly #group: WaitGroup;
  readonly #suspended: Fiber[] = [];

  constructor(capacities: number[], type = "checked", count = 0) {
    this.#channels = capacities.map((capacity) => new Channel(capacity));
    this.#mutex = new Mutex(Sync.Type.parse(type));
    this.#group = new WaitGroup(count);
  }

  start(scripts: Step[][]): void {
    for (const [id, script] of scripts.entries()) {
      spawn(async () => {
        for (const [n, [action, i, j]] of script.entries()) {
          const [channel, other] = [this.#channels[i] as Pipe, this.#channels[j] as Pipe];
          const label = `${id}.${n}`;
          try {
            const seen = await this.#perform(action, channel, other, id * 10 + n, label);
            this.trace.push(`${label} ${action} ${typeof seen === "object" ? "" : toS(seen)}`);
          } catch (error) {
            const isClosed = error instanceof Channel.ClosedError;
            this.trace.push(`${label} ${isClosed ? "closed" : (error as Exception).inspect()}`);
          }
        }
      });
    }
  }

  #perform(action: string, channel: Pipe, other: Pipe, number: number, label: string): unknown {
    const note = (word: string): void => void this.trace.push(`${label} ${word}`);
    const sent = other.onSend(number, () => "sent");
    const actions: Record<string, () => unknown> = {
      receive: () => channel.receive(),
      "receive?": () => channel.receiveOrNull(),
      close: () => channel.close(),
      "closed?": () => channel.isClosed(),
      first: () => Channel.receiveFirst(channel, other),
      poll: () =>
        select(
          channel.onReceive(),
          sent,
          otherwise(() => "idle"),
        ),
      select: () => select(sent, channel.onReceiveOrNull()),
      timeout: () =>
        select(
          channel.onReceive(),
          timeout(0, () => "late"),
        ),
      send: () => channel.send(number),
      send_first: () => Channel.sendFirst(number, channel, other),
      spawn: () => spawn(note, "child"),
      yield: () => Fiber.yield(),
      lock: () => this.#mutex.lock(),
      unlock: () => this.#mutex.unlock(),
      synchronize: () =>
        this.#mutex.synchronize(() => {
          note("inside");
          return Fiber.yield();
        }),
      add: () => this.#group.add(),
      done: () => this.#group.done(),
      wait: () => this.#group.wait(),
      group: () => this.#group.spawn(() => Fiber.yield().then(() => note("member"))),
      enqueue: () => this.#suspended.shift()?.enqueue(),
      suspend: () => {
        this.#suspended.push(Fiber.current);
        return Fiber.suspend();
      },
    };
    return actions[action]?.();
  }
}

function shown(object: object): string[] {
  return [toS(object), inspect(object)].map((text) => text.replace(/0x[0-9a-f]+/, "0x"));
}

export const ops = {
  async "fiber.trace"(capacities: number[], scripts: Step[][]) {
    const stage = new Stage(capacities);
    stage.start(scripts);
    await sleep(0.001);
    return stage.trace;
  },
  async "fiber.script"(capacities: number[], type: string, count: number, scripts: Step[][]) {
    const stage = new Stage(capacities, type, count);
    stage.start(scripts);
    for (let round = 0; round < 40; round++) {
      await Fiber.yield();
      if (round < 3) stage.trace.push("main");
    }
    return [...stage.trace];
  },
  async "fiber.inspect"(name: string) {
    const isolated = new Isolated(name, () => {});
    await isolated.wait();
    return {
      fiber: shown(spawn({ name }, () => {})),
      concurrent: shown(new Concurrent(name)),
      parallel: shown(new Parallel(name, 2)),
      isolated: shown(isolated),
      default: shown(ExecutionContext.default),
      main: shown(Fiber.current),
      status: isolated.status,
    };
  },
  "fiber.parallel"(maximum: number, resized: number) {
    const context = new Parallel("pool", maximum);
    const before = context.capacity;
    context.resize(resized);
    return [before, context.capacity];
  },
  "fiber.workers"(setting: string) {
    const { env } = process;
    const before = env.CRYSTAL_WORKERS;
    env.CRYSTAL_WORKERS = setting;
    const count = ExecutionContext.defaultWorkersCount;
    if (before === undefined) delete env.CRYSTAL_WORKERS;
    else env.CRYSTAL_WORKERS = before;
    return count;
  },
};
