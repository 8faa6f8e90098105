import { buildString, float, KeyError, prettyInspect, toS } from "@crystal-ts/core";
import { Channel, Fiber, spawn } from "@crystal-ts/fiber";
import { Log } from "@crystal-ts/log";
import { Time } from "@crystal-ts/time";
import { attempt } from "../replay.js";
import { type Tagged, value } from "../values.js";

const LEVELS = ["trace", "debug", "info", "notice", "warn", "error", "fatal"] as const;
type Level = (typeof LEVELS)[number];
type Key = number | string;
type EntryArgs = [string, Level, string, data: object, context: object, unixMs: number];

function entry(args: EntryArgs, exception: Error | null): Log.Entry {
  const [source, level, message, data, context, unixMs] = args;
  Log.context.clear();
  Log.context.set(context);
  return new Log.Entry(source, level, message, data, exception, { timestamp: Time.unixMs(unixMs) });
}

const Affixed = Log.defineFormatter("Affixed", (f) =>
  [
    `${f.severity()}|${f.source({ before: "[", after: "] " })}${f.message()}`,
    `${f.data({ before: 1, after: null })}${f.context({ after: ")" })}`,
    f.exception({ before: null, after: "!" }),
  ].join(""),
);

const messagesIn = ({ entries }: Log.MemoryBackend): string[] =>
  entries.map(({ message }) => message);

type RouteStep = ["bind" | "setup" | "level" | "log", source: string, Level, backend: number];

/** Backend 3 is a broadcast, to backend 0 and to one of its own. */
function routes(steps: RouteStep[]): unknown {
  const builder = new Log.Builder();
  const [first, own] = [new Log.MemoryBackend(), new Log.MemoryBackend()];
  const memories = [first, new Log.MemoryBackend(), new Log.MemoryBackend()];
  const broadcast = new Log.BroadcastBackend();
  broadcast.append(first, "error");
  broadcast.append(own, "debug");
  const logs = new Set<Log>();
  const levels = steps.map(([action, source, level, n], index) => {
    const backend = memories[n] ?? broadcast;
    if (action === "bind") builder.bind(source, level, backend);
    else if (action === "setup") Log.setup(source, level, backend, { builder });
    else {
      const log = builder.for(source);
      logs.add(log);
      if (action === "level") log.level = level;
      else log[level](() => index);
    }
    return Array.from(logs, (log) => log.level.toString()).join(" ");
  });
  return { levels, received: [...memories, own].map(messagesIn) };
}

type FiberStep =
  | ["log" | "note", string]
  | ["yield" | "clear"]
  | ["set", object]
  | ["with", object, FiberStep[]]
  | ["spawn", FiberStep[]];

class Tracer extends Log.Backend {
  readonly trace: string[] = [];
  readonly done: Channel<null>[] = [];
  readonly log = new Log("", this, "info");

  write({ message, context }: Log.Entry): void {
    this.trace.push(`${message} (${context})`);
  }

  async perform(steps: FiberStep[]): Promise<void> {
    for (const step of steps) {
      if (step[0] === "log") this.log.info(() => step[1]);
      else if (step[0] === "note") this.trace.push(step[1]);
      else if (step[0] === "yield") await Fiber.yield();
      else if (step[0] === "set") Log.context.set(step[1]);
      else if (step[0] === "clear") Log.context.clear();
      else if (step[0] === "with") await Log.withContext(step[1], () => this.perform(step[2]));
      else if (step[0] === "spawn") {
        const finished = new Channel<null>();
        this.done.push(finished);
        spawn(() => this.perform(step[1]).then(() => finished.close()));
      }
    }
  }
}

type CheckStep = ["check" | "next" | "match" | "clear" | "empty", Level, string];

function check(logs: Log.EntriesChecker, [action, level, text]: CheckStep): string {
  if (action === "match") logs.check(level, new RegExp(text));
  else if (action === "clear" || action === "empty") logs[action]();
  else logs[action](level, text);
  return logs.entry.message;
}

export const ops = {
  "log.format": (...args: EntryArgs) =>
    buildString((io) => Log.ShortFormat.format(entry(args, null), io)),
  "log.affixes"(...args: [...EntryArgs, string | null]) {
    // Crystal's exception has no backtrace until it is raised.
    const exception = args[6] === null ? null : Object.assign(new KeyError(args[6]), { stack: "" });
    return buildString((io) => Affixed.format(entry(args.slice(0, 6) as EntryArgs, exception), io));
  },
  "log.bind"(source: string, binds: [string, Level, 0 | 1][]) {
    const builder = new Log.Builder();
    const backends = [new Log.MemoryBackend(), new Log.MemoryBackend()] as const;
    for (const [pattern, level, n] of binds) builder.bind(pattern, level, backends[n]);
    const log = builder.for(source);
    for (const level of LEVELS) log[level](() => level);
    return { level: log.level.toString(), received: backends.map(messagesIn) };
  },
  "log.routes": routes,
  "log.child": (parent: string, child: string) => Log.for(parent).for(child).source,
  "log.type": (crystalName: string) => Log.for(Object.assign(class {}, { crystalName })).source,
  "log.env"(text: string) {
    process.env.ORACLE_LEVEL = text;
    const [builder, backend] = [new Log.Builder(), new Log.MemoryBackend()];
    Log.setupFromEnv({ builder, backend, logLevelEnv: "ORACLE_LEVEL", defaultLevel: "notice" });
    return builder.for("").level.label;
  },
  "log.metadata"(layers: object[], key: string, other: object) {
    const data = layers.reduce<Log.Metadata>((all, layer) => all.extend(layer), Log.Metadata.empty);
    return {
      to_s: data.toString(),
      json: data.toJSONString(),
      empty: data.isEmpty(),
      item: attempt(() => data.get(key).inspect()),
      equal: data.equals(Log.Metadata.build(other)),
    };
  },
  "log.value"(json: Tagged, first: Key, second: Key) {
    const item = new Log.Metadata.Value(value(json));
    const [number, hash] = [item.asF64OrNull(), item.asHOrNull()];
    return {
      to_s: item.toString(),
      inspect: item.inspect(),
      pretty: prettyInspect(item, { width: 20 }),
      json: item.toJSONString(),
      size: attempt(() => item.size),
      get: attempt(() => item.get(first).inspect()),
      get_or_null: attempt(() => item.getOrNull(first)?.inspect() ?? null),
      dig: attempt(() => item.dig(first, second).inspect()),
      dig_or_null: attempt(() => item.digOrNull(first, second)?.inspect() ?? null),
      casts: [
        item.asIOrNull(),
        number === null ? null : toS(float(number)),
        item.asSOrNull(),
        item.asBoolOrNull(),
        item.asAOrNull()?.length ?? null,
        hash && [...hash.keys()],
      ],
    };
  },
  async "log.fibers"(mode: "sync" | "async" | "direct", steps: FiberStep[]) {
    Log.context.clear();
    const backend = new Tracer(mode);
    await backend.perform(steps);
    for (const finished of backend.done) await finished.receiveOrNull();
    await backend.close();
    return backend.trace;
  },
  "log.capture"(logged: [Level, string][], steps: CheckStep[]) {
    const builder = new Log.Builder();
    const logs = Log.capture({ builder }, () => {
      for (const [level, message] of logged) builder.for("")[level](() => message);
    });
    return steps.map((step) => attempt(() => check(logs, step)));
  },
};
