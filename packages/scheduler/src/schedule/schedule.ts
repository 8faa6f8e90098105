import type { IO } from "@crystal-ts/core";
import { writeOrReturn } from "@crystal-ts/core/internal";
import {
  InvalidTimeException as InvalidTime,
  RetryException as Retry,
  StopException as Stop,
} from "./errors.js";
import { Runner as Instance } from "./runner.js";

/** The default `Runner`, with the names that Crystal has under `Schedule`. */
export class ScheduleModule extends Instance {
  /** @crystal Schedule::Runner */
  readonly Runner: typeof Instance = Instance;
  /** @crystal Schedule::StopException */
  readonly StopException: typeof Stop = Stop;
  /** @crystal Schedule::RetryException */
  readonly RetryException: typeof Retry = Retry;
  /** @crystal Schedule::InvalidTimeException */
  readonly InvalidTimeException: typeof InvalidTime = InvalidTime;

  /**
   * In a task of any runner, or in its exception handler: leaves the block and cancels the task.
   * @crystal Schedule.stop
   */
  stop(): never {
    throw new Stop();
  }

  /**
   * In a task of any runner, or in its exception handler: leaves the block. A task of `after` runs
   * again at once, and one of `every` when it is next due.
   *
   * @crystal Schedule.retry
   */
  retry(): never {
    throw new Retry();
  }

  /** The module's name. */
  override toString(): string;
  override toString(io: IO): void;
  override toString(io?: IO): string | undefined {
    return writeOrReturn("Schedule", io);
  }

  /** The module's name. */
  override inspect(): string;
  override inspect(io: IO): void;
  override inspect(io?: IO): string | undefined {
    return writeOrReturn(this.toString(), io);
  }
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
export const Schedule: ScheduleModule = /* @__PURE__ */ new ScheduleModule();

export declare namespace Schedule {
  type Runner = Instance;
  type StopException = Stop;
  type RetryException = Retry;
  type InvalidTimeException = InvalidTime;
}
