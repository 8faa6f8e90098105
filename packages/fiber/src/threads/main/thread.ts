import type { MessagePort, Worker } from "node:worker_threads";
import { reportUnhandled } from "../../runtime/program.js";
import { wiring } from "../../runtime/wiring.js";
import { abandon, type Failure, finish, type Launch } from "../launch.js";
import { poll, post } from "../post.js";
import type { Answer, PacketForMain, ToMain, ToWorker } from "../protocol.js";
import { ThreadError } from "../thread-error.js";
import type { Packet } from "../values/packet.js";
import { share, shareError } from "../values/share.js";
import { Agent } from "./agent.js";
import { Loans } from "./loans.js";
import { startWorker } from "./start-worker.js";

/** A launch, packed for a worker. */
export interface Task {
  readonly launch: Launch;
  readonly assignment: Packet;
  readonly args: Packet;
}

/** Whoever is using a thread. */
export interface Employer {
  /** The thread may take another job. */
  onReady(thread: Thread): void;
  /** The thread has nothing left to do, or has died. */
  onFree(thread: Thread): void;
}

const living = /* @__PURE__ */ new Set<Thread>();
let isServing = false;

/** A worker thread, from the outside. It holds the process open only while it has work. */
export class Thread {
  employer: Employer | null = null;
  /** Whether it has got as far as starting a job. */
  isUp = false;
  /** Whether its latest job has started and let go of the thread. */
  isReady = true;
  readonly tasks: Map<number, Task> = new Map();
  readonly #loans = new Loans();
  readonly #agent = new Agent(this.#loans, (wait, choice, outcome) =>
    this.#answer(outcome, (answer) => this.#tell({ kind: "wake", wait, choice, answer })),
  );
  readonly #worker: Worker;
  readonly #port: MessagePort;
  readonly #answers: MessagePort;
  readonly #bell: Int32Array;
  #told = 0;
  #crash: unknown;

  constructor() {
    ({
      worker: this.#worker,
      port: this.#port,
      answers: this.#answers,
      bell: this.#bell,
    } = startWorker());
    this.#port.on("message", (message: ToMain) => this.#hear(message)).unref();
    this.#worker.on("error", (error) => {
      this.#crash = error;
    });
    this.#worker.on("exit", (status) => this.#die(status));
    living.add(this);
    wiring.serveThreads = Thread.#serveAll;
  }

  static #serveAll(): void {
    if (!isServing) for (const thread of living) thread.#drain();
  }

  isAlive(): boolean {
    return living.has(this);
  }

  /** Whether the thread is asleep in its event loop: only then does its idle time grow. */
  isAsleep(): boolean {
    const idleTime = (): number => this.#worker.performance.eventLoopUtilization().idle;
    if ("bun" in process.versions) return this.#agent.isWaiting;
    const before = idleTime();
    return this.isUp && idleTime() > before;
  }

  run(task: Task): void {
    const id = this.#told;
    const [assignment, args] = [
      this.#loans.outgoing(task.assignment),
      this.#loans.outgoing(task.args),
    ];
    try {
      this.#tell({ kind: "run", id, assignment, args });
    } catch (error) {
      finish(task.launch, { error }, task.args.shared);
      return;
    }
    this.isReady = false;
    this.tasks.set(id, task);
  }

  stop(): void {
    living.delete(this);
    void this.#worker.terminate();
  }

  #tell(message: ToWorker): void {
    post(this.#port, message);
    this.#told++;
    this.#worker.ref();
  }

  #answer(compute: () => unknown, send: (answer: Answer) => void): void {
    try {
      send({ isError: false, packet: this.#loans.outgoing(share(compute())) });
    } catch (error) {
      send({ isError: true, packet: this.#loans.outgoing(shareError(error)) });
    }
  }

  #drain(): void {
    for (let message = poll<ToMain>(this.#port); message; message = poll<ToMain>(this.#port)) {
      this.#hear(message);
    }
  }

  #hear(message: ToMain): void {
    isServing = true;
    try {
      if (message.kind === "request") this.#serve(message.name, message.args);
      else if (message.kind === "end") this.#end(message.id, this.#failureIn(message.error));
      else if (message.kind === "release") this.#loans.release(message.id, message.count);
      else if (message.kind === "quiet") this.#rest(message.heard);
      else {
        this.isUp = this.isReady = true;
        this.employer?.onReady(this);
      }
    } finally {
      isServing = false;
    }
  }

  #serve(name: keyof Agent, args: PacketForMain): void {
    const method = this.#agent[name] as (...args: unknown[]) => unknown;
    this.#answer(
      () => method.apply(this.#agent, this.#loans.incoming(args) as unknown[]),
      (answer) => post(this.#answers, answer),
    );
    Atomics.store(this.#bell, 0, 1);
    Atomics.notify(this.#bell, 0);
  }

  #failureIn(packet: PacketForMain | null): Failure | null {
    try {
      return packet && { error: this.#loans.incoming(packet) };
    } catch (error) {
      return { error };
    }
  }

  #end(id: number, failure: Failure | null): void {
    const { launch, args } = this.tasks.get(id) as Task;
    this.tasks.delete(id);
    if (this.tasks.size > 0) finish(launch, failure, args.shared);
    else finish(launch, failure, [...args.shared, ...this.#loans.inUse], this.#agent);
    if (this.tasks.size === 0 && !this.#agent.isWaiting) this.#loans.inUse.clear();
  }

  #rest(heard: number): void {
    if (heard !== this.#told) return;
    this.#worker.unref();
    if (this.tasks.size === 0 && !this.#agent.isWaiting) this.employer?.onFree(this);
  }

  #die(status: number): void {
    if (!living.delete(this)) return;
    this.#drain();
    this.#port.close();
    this.#answers.close();
    this.#agent.withdrawAll();
    const cause = this.#crash;
    const reason = cause instanceof Error ? cause.message : `it exited with status ${status}`;
    const error = new ThreadError(`A worker thread died: ${reason}`, cause ? { cause } : null);
    abandon(this.#loans.inUse, error, this.#agent);
    if (this.tasks.size === 0) reportUnhandled(error, null);
    for (const id of this.tasks.keys()) this.#end(id, { error });
    this.employer?.onFree(this);
  }
}
