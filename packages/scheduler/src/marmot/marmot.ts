import { Log } from "@crystal-ts/log";
import { moduleText } from "../module-text.js";
import { OnChannelTask, Task } from "../task.js";
import { Scheduler } from "./scheduler.js";

/** The default `Scheduler`, with the names that Crystal has under `Marmot`. */
export interface MarmotModule extends Scheduler {
  /** @crystal Marmot::Task */
  readonly Task: typeof Task;
  /** @crystal Marmot::OnChannelTask */
  readonly OnChannelTask: typeof OnChannelTask;
  /** The class of independent schedulers. */
  readonly Scheduler: typeof Scheduler;
  /**
   * The log with the source `marmot`. Failed tasks go to its child `marmot.task`.
   * @crystal Marmot::Log
   */
  readonly Log: Log;
}

function makeMarmot(): MarmotModule {
  const scheduler = new Scheduler();
  const marmot = Object.assign(scheduler, moduleText("Marmot"), {
    Task,
    OnChannelTask,
    Scheduler,
    // Bound, so that `spawn(Marmot.run)` reads as it does in Crystal.
    run: scheduler.run.bind(scheduler),
    stop: scheduler.stop.bind(scheduler),
    cancelAllTasks: scheduler.cancelAllTasks.bind(scheduler),
  });
  return Object.defineProperty(marmot as MarmotModule, "Log", { get: () => Log.for("marmot") });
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
export const Marmot: MarmotModule = /* @__PURE__ */ makeMarmot();

// Spelt through the value: bundled declarations would turn a plain alias into `type Task = Task`.
export declare namespace Marmot {
  type Task = typeof Marmot.Task.prototype;
  type OnChannelTask<T> = InstanceType<typeof Marmot.OnChannelTask<T>>;
  type Callback = (task: Task) => unknown;
  type Scheduler = typeof Marmot.Scheduler.prototype;
}
