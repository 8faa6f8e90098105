import type { Channel } from "@crystal-ts/fiber";
import { onAbort } from "@crystal-ts/fiber/internal";
import { checkDuration, checkOptions } from "../arguments.js";
import type { RepeatOptions, SchedulerOptions, TaskOptions } from "../options.js";
import { type Callback, OnChannelTask, Task, type TaskState } from "../task.js";
import type { Timing } from "../timing/timing.js";
import { Alarms } from "./alarms.js";
import { ChannelTrigger } from "./channel-trigger.js";
import { TimedTrigger } from "./timed-trigger.js";
import type { Target, Trigger } from "./trigger.js";

const WALL_CHECK_SECONDS = 30;

/** How the engine's owner, which runs the jobs, hears of them. */
export interface Listener {
  /** The job wants one `run`, and then `finish`. */
  onDue(job: Job): void;
  onCancel(job: Job): void;
}

/** The engine's record of a task. */
export class Job implements Target, TaskState {
  isCanceled = false;
  trigger!: Trigger;
  task!: Task;
  unwatchSignal: (() => void) | null = null;

  constructor(
    readonly engine: Engine,
    readonly callback: Callback<never>,
  ) {}

  get alarms(): Alarms {
    return this.engine.alarms;
  }

  fire(): void {
    if (!this.isCanceled) this.engine.listener.onDue(this);
  }

  run(): unknown {
    const { callback } = this;
    this.trigger.willRun();
    return callback(this.task as never);
  }

  finish(wantsRetry: boolean = false): void {
    if (!this.isCanceled) this.trigger.didRun(wantsRetry);
  }

  cancel(): void {
    if (this.isCanceled) return;
    this.isCanceled = true;
    this.unwatchSignal?.();
    this.trigger.dispose();
    this.engine.jobs.delete(this);
    this.engine.listener.onCancel(this);
  }
}

/** Keeps tasks and says when each is due. `Scheduler` and `Runner` differ in how they run them. */
export class Engine {
  readonly jobs = new Set<Job>();
  readonly alarms: Alarms;
  #isStarted = false;

  constructor(
    readonly listener: Listener,
    options: SchedulerOptions,
  ) {
    checkOptions(options, ["clockCheckInterval"]);
    const { clockCheckInterval = WALL_CHECK_SECONDS } = options;
    this.alarms = new Alarms(checkDuration("clockCheckInterval", clockCheckInterval));
  }

  addTimed(timing: Timing, options: RepeatOptions, callback: Callback): Task {
    const job = new Job(this, callback);
    job.trigger = new TimedTrigger(job, timing, options.catchUp ?? false);
    return this.#add(job, new Task(job), options);
  }

  addReceiver<T>(
    channel: Channel<T>,
    options: TaskOptions,
    callback: Callback<OnChannelTask<T>>,
  ): OnChannelTask<T> {
    const job = new Job(this, callback);
    const trigger = new ChannelTrigger(job, channel);
    job.trigger = trigger;
    return this.#add(job, new OnChannelTask(job, trigger), options);
  }

  start(): void {
    this.#isStarted = true;
    const now = this.alarms.now("monotonic");
    for (const job of this.jobs) job.trigger.resume(now);
    this.alarms.resume();
  }

  stop(): void {
    this.#isStarted = false;
    this.alarms.pause();
    for (const job of this.jobs) job.trigger.pause();
  }

  cancelAll(): void {
    for (const job of this.jobs) job.cancel();
  }

  #add<T extends Task>(job: Job, task: T, { signal }: TaskOptions): T {
    job.task = task;
    if (signal?.aborted) {
      job.cancel();
      return task;
    }
    if (signal) job.unwatchSignal = onAbort(signal, () => job.cancel());
    this.jobs.add(job);
    if (this.#isStarted) job.trigger.resume(this.alarms.now("monotonic"));
    return task;
  }
}
