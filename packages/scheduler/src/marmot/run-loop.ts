import { enqueueTask, FiberExit } from "@crystal-ts/fiber/internal";
import type { Engine, Job, Listener } from "../engine/engine.js";
import { logFailure } from "../report.js";

/** From one `run` to its `stop`. */
interface Session {
  readonly engine: Engine;
  ended: Promise<void> | null;
}

/** Runs an engine's due jobs one after the other. */
export class RunLoop implements Listener {
  /** A queue as two stacks, whose operations take constant time. */
  #incoming: Job[] = [];
  #outgoing: Job[] = [];
  #session: Session | null = null;
  /** The job under way, which may have been started by an earlier session. */
  #running: Promise<void> | null = null;
  #wake: (() => void) | null = null;

  onDue(job: Job): void {
    this.#incoming.push(job);
    this.#takeWake()?.();
  }

  onCancel({ engine }: Job): void {
    if (engine.jobs.size === 0) this.#wakeInTurn();
  }

  run(engine: Engine): Promise<void> {
    if (this.#session?.ended) return this.#session.ended;
    const session: Session = { engine, ended: null };
    this.#session = session;
    engine.start();
    session.ended = this.#serve(session);
    return session.ended;
  }

  stop(): void {
    this.#session?.engine.stop();
    this.#session = null;
    this.#wakeInTurn();
  }

  async #serve(session: Session): Promise<void> {
    try {
      // No job starts inside the call of `run`, nor while one from before a `stop` is under way.
      await this.#running;
      while (this.#session === session && session.engine.jobs.size > 0) {
        const job = this.#nextDue();
        if (job === undefined) await this.#sleep();
        else if (!job.isCanceled) await this.#runAlone(job);
      }
    } finally {
      if (this.#session === session) this.stop();
    }
  }

  async #runAlone(job: Job): Promise<void> {
    let release = (): void => {};
    this.#running = new Promise((resolve) => {
      release = resolve;
    });
    try {
      await job.run();
      job.finish();
    } catch (error) {
      job.cancel();
      if (error instanceof FiberExit) throw error;
      const message = `An error occurred in task ${job.task}. The task has been canceled.`;
      logFailure("marmot.task", error, message);
    } finally {
      release();
    }
  }

  #nextDue(): Job | undefined {
    if (this.#outgoing.length === 0) {
      [this.#outgoing, this.#incoming] = [this.#incoming.reverse(), this.#outgoing];
    }
    return this.#outgoing.pop();
  }

  #sleep(): Promise<void> {
    return new Promise((resolve) => {
      this.#wake = resolve;
    });
  }

  #takeWake(): (() => void) | null {
    const wake = this.#wake;
    this.#wake = null;
    return wake;
  }

  /** As in Crystal, `run` returns only when the fiber that ended it next waits. */
  #wakeInTurn(): void {
    const wake = this.#takeWake();
    if (wake !== null) enqueueTask(wake);
  }
}
