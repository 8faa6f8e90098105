import { ArgumentError, type Duration, inspect, Reference } from "@crystal-ts/core";
import {
  checkDuration,
  checkOptions,
  intervalTiming,
  optionsAndCallback,
  TASK_OPTIONS,
} from "../arguments.js";
import { Engine } from "../engine/engine.js";
import type {
  CalendarOptions,
  IntervalOptions,
  SchedulerOptions,
  TaskOptions,
} from "../options.js";
import type { Callback, Task } from "../task.js";
import { delay } from "../timing/elapsed.js";
import { type At, type AtOptions, atTiming, type ScheduleDay } from "./at.js";
import { type ExceptionHandler, JobFibers } from "./job-fibers.js";

/**
 * Starts each task at once, in its own fiber: different tasks may overlap, but a task never
 * overlaps itself. `Schedule` is one of these; make another for a separate exception handler.
 *
 * @crystal Schedule::Runner
 * @example
 * const runner = new Schedule.Runner();
 * const problems = new Channel<string>(1);
 * runner.exceptionHandler((exception) => problems.send(exception.message));
 * runner.after(milliseconds(5), () => Promise.reject(new IOError("disk full")));
 * await problems.receive(); // => "disk full"
 */
export class Runner extends Reference {
  static readonly crystalName: string = "Schedule::Runner";
  readonly #fibers = new JobFibers();
  readonly #engine: Engine;

  /** @crystal Schedule::Runner.new */
  constructor(options: SchedulerOptions = {}) {
    super();
    this.#engine = new Engine(this.#fibers, options);
    this.#engine.start();
  }

  /**
   * Runs the block at an interval from now, without drift; at the start of each minute or hour; or
   * at times of day, daily or on a weekday.
   *
   * @crystal Schedule.every, Schedule::Runner#every
   * @example
   * const task = Schedule.every("sunday", { at: "9:05", location: "Europe/Paris" }, () => {});
   * task.nextRun?.toString("%A %T"); // => "Sunday 09:05:00"
   * task.cancel();
   */
  every(interval: Duration | "minute" | "hour" | ScheduleDay, callback: Callback): Task;
  every(interval: Duration, options: IntervalOptions, callback: Callback): Task;
  every(interval: "minute" | "hour", options: CalendarOptions, callback: Callback): Task;
  every(interval: ScheduleDay, at: At | AtOptions | null | undefined, callback: Callback): Task;
  every(interval: Duration | string, first: unknown, second?: unknown): Task {
    const [given, callback] = optionsAndCallback<unknown>(first, second);
    const isAt = typeof given === "string" || Array.isArray(given);
    const options = (isAt ? { at: given } : given) as IntervalOptions & AtOptions;
    const timing =
      typeof interval === "string"
        ? atTiming(interval, options)
        : intervalTiming(interval, options);
    return this.#engine.addTimed(timing, options, callback);
  }

  /**
   * Runs the block once, after a delay that may be zero.
   * @crystal Schedule.after, Schedule::Runner#after
   */
  after(interval: Duration, callback: Callback): Task;
  after(interval: Duration, options: TaskOptions, callback: Callback): Task;
  after(interval: Duration, first: unknown, second?: unknown): Task {
    const [options, callback] = optionsAndCallback<TaskOptions>(first, second);
    checkOptions(options, TASK_OPTIONS);
    return this.#engine.addTimed(delay(checkDuration("delay", interval, true)), options, callback);
  }

  /**
   * Sets what is called when a task raises, or with `null` goes back to logging it. The task
   * carries on, unless the handler stops it or raises too.
   *
   * @crystal Schedule.exception_handler, Schedule::Runner#exception_handler
   */
  exceptionHandler(handler: ExceptionHandler | null | undefined): void {
    if (handler != null && typeof handler !== "function") {
      throw new ArgumentError(`Expected a function or nil, not ${inspect(handler)}`);
    }
    this.#fibers.handler = handler ?? null;
  }

  /** Cancels every task. */
  cancelAllTasks(): void {
    this.#engine.cancelAll();
  }
}
