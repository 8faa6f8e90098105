import { Deque } from "../../runtime/deque.js";
import { wiring } from "../../runtime/wiring.js";
import { finish, type Launch } from "../launch.js";
import type { Assignment } from "../protocol.js";
import { ThreadError } from "../thread-error.js";
import { share } from "../values/share.js";
import { dismiss, hire } from "./spare-threads.js";
import type { Employer, Task, Thread } from "./thread.js";

/**
 * The threads of one context. A fiber cannot move once it has started, so each stays queued here
 * until some thread has nothing to do but wait.
 */
export class Pool implements Employer {
  readonly threads: Thread[] = [];
  readonly #queue = new Deque<Task>();

  constructor(private readonly capacity: () => number) {}

  add(launch: Launch): void {
    const { name, job, context } = launch;
    // The default context goes along, so that the worker's own becomes its stand-in.
    const assignment = share([
      { name, job, context } satisfies Assignment,
      wiring.contexts.default,
    ]);
    const { graph, shared } = share(launch.args);
    // The caller may reuse its buffers before a queued job starts.
    const args = { graph: this.#nextThread() === null ? structuredClone(graph) : graph, shared };
    this.#queue.push({ launch, assignment, args });
    this.assign();
  }

  assign(): void {
    while (this.#queue.size > 0) {
      const thread = this.#nextThread();
      if (thread === null) return;
      const task = this.#queue.shift();
      if (thread === "new") this.#runOnNewThread(task);
      else thread.run(task);
    }
  }

  onReady(): void {
    this.assign();
  }

  onFree(thread: Thread): void {
    this.threads.splice(this.threads.indexOf(thread), 1);
    dismiss(thread);
    this.assign();
  }

  #nextThread(): Thread | "new" | null {
    const threads = this.threads.slice(0, this.capacity());
    let best: Thread | null = null;
    for (const thread of threads) {
      if (
        thread.isReady &&
        thread.isAlive() &&
        thread.tasks.size < (best?.tasks.size ?? Infinity)
      ) {
        best = thread;
      }
    }
    if (best?.tasks.size === 0) return best;
    if (threads.length < this.capacity()) return "new";
    // Otherwise the first thread up would take every fiber that begins by waiting.
    return threads.every(({ isUp }) => isUp) ? best : null;
  }

  #runOnNewThread(task: Task): void {
    try {
      const thread = hire(this);
      this.threads.push(thread);
      thread.run(task);
    } catch (cause) {
      const error = new ThreadError(`Can't start a thread: ${(cause as Error).message}`, { cause });
      finish(task.launch, { error }, task.args.shared);
    }
  }
}
