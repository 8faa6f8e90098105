import { spawn } from "@crystal-ts/fiber";
import { FiberExit } from "@crystal-ts/fiber/internal";
import type { Job, Listener } from "../engine/engine.js";
import { asError, logFailure } from "../report.js";
import { RetryException, StopException } from "./errors.js";

/** Hears of an exception in a task. It may call `Schedule.stop` or `Schedule.retry`. */
export type ExceptionHandler = (exception: Error) => unknown;

/** Runs each job in a fiber of its own, which is spawned when the job is first due. */
export class JobFibers implements Listener {
  handler: ExceptionHandler | null = null;
  readonly #sleepers = new Map<Job, () => void>();

  onDue(job: Job): void {
    if (!this.#wake(job)) spawn(() => this.#serve(job));
  }

  onCancel(job: Job): void {
    this.#wake(job);
  }

  #wake(job: Job): boolean {
    this.#sleepers.get(job)?.();
    return this.#sleepers.delete(job);
  }

  async #serve(job: Job): Promise<void> {
    try {
      while (!job.isCanceled) {
        const wantsRetry = await this.#run(job);
        if (job.isCanceled) return;
        await new Promise<void>((wake) => {
          this.#sleepers.set(job, wake);
          job.finish(wantsRetry);
        });
      }
    } catch (error) {
      job.cancel();
      if (!(error instanceof StopException)) throw error;
    }
  }

  /** Returns whether the job or the handler called `Schedule.retry`. */
  async #run(job: Job): Promise<boolean> {
    try {
      try {
        await job.run();
      } catch (error) {
        if (isControlFlow(error)) throw error;
        const { handler } = this;
        if (handler !== null) await handler(asError(error));
        else logFailure("schedule", error, `An error occurred in task ${job.task}.`);
      }
      return false;
    } catch (error) {
      if (error instanceof RetryException) return true;
      throw error;
    }
  }
}

function isControlFlow(thrown: unknown): boolean {
  return [StopException, RetryException, FiberExit].some((type) => thrown instanceof type);
}
