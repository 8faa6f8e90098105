import { moduleText } from "../module-text.js";
import { InvalidTimeException, RetryException, StopException } from "./errors.js";
import { Runner } from "./runner.js";

/** The default `Runner`, with the names that Crystal has under `Schedule`. */
export interface ScheduleModule extends Runner {
  /** @crystal Schedule::Runner */
  readonly Runner: typeof Runner;
  /** @crystal Schedule::StopException */
  readonly StopException: typeof StopException;
  /** @crystal Schedule::RetryException */
  readonly RetryException: typeof RetryException;
  /** @crystal Schedule::InvalidTimeException */
  readonly InvalidTimeException: typeof InvalidTimeException;

  /**
   * In a task of any runner, or in its exception handler: leaves the block and cancels the task.
   * @crystal Schedule.stop
   */
  stop(): never;

  /**
   * In a task of any runner, or in its exception handler: leaves the block. A task of `after` runs
   * again at once, and one of `every` when it is next due.
   *
   * @crystal Schedule.retry
   */
  retry(): never;
}

function makeSchedule(): ScheduleModule {
  return Object.assign(new Runner(), moduleText("Schedule"), {
    Runner,
    StopException,
    RetryException,
    InvalidTimeException,
    stop(): never {
      throw new StopException();
    },
    retry(): never {
      throw new RetryException();
    },
  });
}

/**
 * A scheduler whose tasks start at once, each in its own fiber.
 *
 * @crystal Schedule
 * @example
 * const ticks = new Channel<number>(3);
 * let count = 0;
 * Schedule.every(milliseconds(5), async () => {
 *   await ticks.send(++count);
 *   if (count < 3) return;
 *   ticks.close();
 *   Schedule.stop();
 * });
 * await ticks.toA(); // => [1, 2, 3]
 */
export const Schedule: ScheduleModule = /* @__PURE__ */ makeSchedule();

export declare namespace Schedule {
  type Runner = typeof Schedule.Runner.prototype;
  type StopException = typeof Schedule.StopException.prototype;
  type RetryException = typeof Schedule.RetryException.prototype;
  type InvalidTimeException = typeof Schedule.InvalidTimeException.prototype;
}
