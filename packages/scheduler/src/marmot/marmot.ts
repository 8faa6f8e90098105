import type { IO } from "@crystal-ts/core";
import { writeOrReturn } from "@crystal-ts/core/internal";
import { Log } from "@crystal-ts/log";
import { Task as AnyTask, type Callback as Block, OnChannelTask as ChannelTask } from "../task.js";
import { Scheduler as Instance } from "./scheduler.js";

/** The default `Scheduler`, with the names that Crystal has under `Marmot`. */
export class MarmotModule extends Instance {
  /** @crystal Marmot::Task */
  readonly Task: typeof AnyTask = AnyTask;
  /** @crystal Marmot::OnChannelTask */
  readonly OnChannelTask: typeof ChannelTask = ChannelTask;
  /** The class of independent schedulers. */
  readonly Scheduler: typeof Instance = Instance;

  /** @internal */
  constructor() {
    super();
    // So that `spawn(Marmot.run)` reads as it does in Crystal.
    this.run = this.run.bind(this);
    this.stop = this.stop.bind(this);
    this.cancelAllTasks = this.cancelAllTasks.bind(this);
  }

  /**
   * The log with the source `marmot`. Failed tasks go to its child `marmot.task`.
   * @crystal Marmot::Log
   */
  get Log(): Log {
    return Log.for("marmot");
  }

  /** The module's name. */
  override toString(): string;
  override toString(io: IO): void;
  override toString(io?: IO): string | undefined {
    return writeOrReturn("Marmot", io);
  }

  /** The module's name. */
  override inspect(): string;
  override inspect(io: IO): void;
  override inspect(io?: IO): string | undefined {
    return writeOrReturn(this.toString(), io);
  }
}

/**
 * A scheduler whose tasks never overlap. Nothing starts before `Marmot.run()`.
 *
 * @crystal Marmot
 * @example
 * const beats: string[] = [];
 * Marmot.every(hours(1), { firstRun: true }, () => {
 *   beats.push("beat");
 *   Marmot.cancelAllTasks();
 * });
 * await Marmot.run();
 * beats; // => ["beat"]
 */
export const Marmot: MarmotModule = /* @__PURE__ */ new MarmotModule();

export declare namespace Marmot {
  type Task = AnyTask;
  type OnChannelTask<T> = ChannelTask<T>;
  type Callback = Block;
  type Scheduler = Instance;
}
