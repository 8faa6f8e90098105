import { Reference } from "@crystal-ts/core";
import type { Time } from "@crystal-ts/time";

/** What a `Task` shows of the engine's record of it. */
export interface TaskState {
  readonly isCanceled: boolean;
  readonly trigger: { readonly nextRun: Time | null };
  cancel(): void;
}

/**
 * A task's block. A promise that it returns is awaited.
 * @crystal Marmot::Callback
 */
export type Callback<T extends Task = Task> = (task: T) => unknown;

/**
 * A scheduled block.
 * @crystal Marmot::Task
 */
export class Task extends Reference {
  static readonly crystalName: string = "Marmot::Task";
  readonly #state: TaskState;

  /** @internal */
  constructor(state: TaskState) {
    super();
    this.#state = state;
  }

  /**
   * When it is next due. `null` if it will not run again, if it waits on a channel, or if its
   * interval has not started to count.
   *
   * @example
   * const task = Marmot.at(Time.utc(2200, 1, 1), () => {});
   * task.nextRun?.year; // => 2200
   * task.cancel();
   * task.nextRun; // => nil
   */
  get nextRun(): Time | null {
    return this.#state.isCanceled ? null : this.#state.trigger.nextRun;
  }

  /**
   * Ends the task for good. A run under way is not interrupted.
   * @crystal Marmot::Task#cancel
   */
  cancel(): void {
    this.#state.cancel();
  }

  /**
   * Whether it was cancelled, or has had its last run.
   * @crystal Marmot::Task#canceled?
   */
  isCanceled(): boolean {
    return this.#state.isCanceled;
  }

  /** What `inspect` shows. */
  override instanceVariables(): object {
    return { canceled: this.isCanceled(), nextRun: this.nextRun };
  }
}

/**
 * A task that runs for each value of a channel.
 * @crystal Marmot::OnChannelTask
 */
export class OnChannelTask<T> extends Task {
  static override readonly crystalName: string = "Marmot::OnChannelTask";
  readonly #source: { readonly value: T | null };

  /** @internal */
  constructor(state: TaskState, source: { readonly value: T | null }) {
    super(state);
    this.#source = source;
  }

  /**
   * The value received, and `null` in the last run, after the channel has closed.
   * @crystal Marmot::OnChannelTask#value
   */
  get value(): T | null {
    return this.#source.value;
  }
}
