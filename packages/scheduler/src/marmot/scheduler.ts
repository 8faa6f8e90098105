import { ArgumentError, type Duration, inspect, Reference } from "@crystal-ts/core";
import { Channel, type WaitOptions } from "@crystal-ts/fiber";
import { onAbort } from "@crystal-ts/fiber/internal";
import { Time } from "@crystal-ts/time";
import { checkOptions, intervalTiming, optionsAndCallback, TASK_OPTIONS } from "../arguments.js";
import { Engine } from "../engine/engine.js";
import type { IntervalOptions, SchedulerOptions, TaskOptions } from "../options.js";
import type { Callback, OnChannelTask, Task } from "../task.js";
import { Moment } from "../timing/calendar.js";
import { type FieldOptions, fieldTiming, type MarmotUnit } from "./fields.js";
import { RunLoop } from "./run-loop.js";

/**
 * Runs its tasks one at a time, in the fiber that calls `run`. `Marmot` is one of these; make
 * another for tasks that should not wait for its tasks, or stop with them.
 *
 * @crystal Marmot
 * @example
 * const scheduler = new Scheduler();
 * let runs = 0;
 * scheduler.every(milliseconds(5), (task) => {
 *   if (++runs === 3) task.cancel();
 * });
 * await scheduler.run();
 * runs; // => 3
 */
export class Scheduler extends Reference {
  static readonly crystalName: string = "Marmot::Scheduler";
  readonly #loop = new RunLoop();
  readonly #engine: Engine;

  constructor(options: SchedulerOptions = {}) {
    super();
    this.#engine = new Engine(this.#loop, options);
  }

  /**
   * Runs the block once, at `time`. If that has passed when the task starts, it is cancelled.
   * @crystal Marmot.at
   */
  at(time: Time, callback: Callback): Task;
  at(time: Time, options: TaskOptions, callback: Callback): Task;
  at(time: Time, first: unknown, second?: unknown): Task {
    const [options, callback] = optionsAndCallback<TaskOptions>(first, second);
    checkOptions(options, TASK_OPTIONS);
    if (!(time instanceof Time)) throw new ArgumentError(`Expected a Time, not ${inspect(time)}`);
    return this.#engine.addTimed(new Moment(time), options, callback);
  }

  /**
   * Runs the block at an interval, or by the calendar. An interval counts from `run`, or from now
   * if the scheduler is running, and does not drift. A boolean stands for `firstRun`.
   *
   * @crystal Marmot.every
   * @example
   * const task = Marmot.every("month", { day: 31, hour: 9, location: "Asia/Tokyo" }, () => {});
   * task.nextRun?.toString("%d %H:%M %:z"); // => "31 09:00 +09:00"
   * task.cancel();
   */
  every(span: Duration | MarmotUnit, callback: Callback): Task;
  every(span: Duration, options: IntervalOptions | boolean, callback: Callback): Task;
  every(span: MarmotUnit, options: FieldOptions, callback: Callback): Task;
  every(span: Duration | MarmotUnit, first: unknown, second?: unknown): Task {
    const named = typeof first === "boolean" ? { firstRun: first } : first;
    const [options, callback] = optionsAndCallback<IntervalOptions & FieldOptions>(named, second);
    const timing =
      typeof span === "string" ? fieldTiming(span, options) : intervalTiming(span, options);
    return this.#engine.addTimed(timing, options, callback);
  }

  /**
   * Runs the block for each value of a channel, and a last time, with `null`, once it is closed.
   *
   * @crystal Marmot.on
   * @example
   * const orders = new Channel<string>(1);
   * const seen: (string | null)[] = [];
   * Marmot.on(orders, (task) => seen.push(task.value));
   * await orders.send("tea");
   * orders.close();
   * await Marmot.run();
   * seen; // => ["tea", nil]
   */
  on<T>(channel: Channel<T>, callback: Callback<OnChannelTask<T>>): OnChannelTask<T>;
  on<T>(
    channel: Channel<T>,
    options: TaskOptions,
    callback: Callback<OnChannelTask<T>>,
  ): OnChannelTask<T>;
  on<T>(channel: Channel<T>, first: unknown, second?: unknown): OnChannelTask<T> {
    const [options, callback] = optionsAndCallback<TaskOptions>(first, second);
    checkOptions(options, TASK_OPTIONS);
    if (!(channel instanceof Channel)) {
      throw new ArgumentError(`Expected a Channel, not ${inspect(channel)}`);
    }
    return this.#engine.addReceiver(channel, options, callback);
  }

  /**
   * Runs the tasks until `stop` is called or none is left. A task that raises is logged and
   * cancelled. An aborted `signal` stops the scheduler, and the promise rejects with its reason.
   * A call while it is running waits for the same end.
   *
   * @crystal Marmot.run
   */
  async run({ signal }: WaitOptions = {}): Promise<void> {
    signal?.throwIfAborted();
    const unwatch = signal && onAbort(signal, () => this.stop());
    try {
      await this.#loop.run(this.#engine);
    } finally {
      unwatch?.();
    }
    signal?.throwIfAborted();
  }

  /**
   * Ends `run`, after the task under way. The tasks go on at the next `run`, in the same phase.
   * @crystal Marmot.stop
   */
  stop(): void {
    this.#loop.stop();
  }

  /**
   * Cancels every task.
   * @crystal Marmot.cancel_all_tasks
   */
  cancelAllTasks(): void {
    this.#engine.cancelAll();
  }
}
