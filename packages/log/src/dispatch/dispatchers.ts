import { ArgumentError, type EnumLike, LimitError, Reference } from "@crystal-ts/core";
import { Channel } from "@crystal-ts/fiber";
import { enqueueTask } from "@crystal-ts/fiber/internal";
import type { Entry } from "../entry.js";
import { canDefer, isEnding } from "../process-end.js";
import { reportRejection } from "../report.js";
import { DispatchMode } from "./mode.js";
import { type EntryWriter, neverDefers } from "./protocol.js";
import { WriteQueue } from "./queue.js";

const DEFAULT_BUFFER_SIZE = 2048;
const MAX_DIRECT_DEPTH = 64;

/**
 * A dispatcher, or the mode of a built-in one.
 * @crystal Log::Dispatcher::Spec
 */
export type DispatcherSpec = Dispatcher | EnumLike<DispatchMode>;

/** How much an `AsyncDispatcher` queues. */
export interface AsyncDispatcherOptions {
  /** How many entries may wait before a logging call writes them itself. 2048 by default. */
  readonly bufferSize?: number | null | undefined;
}

/**
 * Decides when a backend writes. Extend it to make a dispatcher of your own.
 *
 * @crystal Log::Dispatcher
 * @example
 * Log.Dispatcher.for("sync") instanceof Log.SyncDispatcher; // => true
 */
export abstract class Dispatcher extends Reference {
  static readonly crystalName: string = "Log::Dispatcher";

  /**
   * A built-in dispatcher.
   * @crystal Log::Dispatcher.for
   */
  static for(mode: EnumLike<DispatchMode>): Dispatcher {
    const member = DispatchMode.from(mode);
    if (member.isDirect()) return DirectDispatcher;
    return member.isSync() ? new SyncDispatcher() : new AsyncDispatcher();
  }

  /**
   * Sees to it that `backend.write(entry)` is called.
   * @crystal Log::Dispatcher#dispatch, Log::DirectDispatcher.dispatch
   */
  abstract dispatch(entry: Entry, backend: EntryWriter): void;

  /**
   * Writes whatever is still queued. The promise, if any, waits for a backend's async `write`.
   * @crystal Log::Dispatcher#close
   */
  close(): void | Promise<void> {}
}

class Direct extends Dispatcher {
  static override readonly crystalName: string = "Log::DirectDispatcher";
  #depth = 0;

  dispatch(entry: Entry, backend: EntryWriter): void {
    if (this.#depth === MAX_DIRECT_DEPTH) {
      throw new LimitError(`Log backends call each other more than ${MAX_DIRECT_DEPTH} deep`);
    }
    this.#depth++;
    try {
      reportRejection(backend.write(entry));
    } finally {
      this.#depth--;
    }
  }
}

/**
 * Calls the backend and nothing more, so async writes may overlap.
 * @crystal Log::DirectDispatcher
 */
export const DirectDispatcher: Dispatcher = /* @__PURE__ */ new Direct();

/**
 * Writes during the logging call, which raises what the backend raises. An entry that arrives
 * during another's write waits its turn.
 *
 * @crystal Log::SyncDispatcher
 * @example
 * const io = new IO.Memory();
 * const backend = new Log.IOBackend(io, { dispatcher: new Log.SyncDispatcher() });
 * new Log("app", backend, "info").info(() => "up");
 * io.toString().endsWith("INFO - app: up\n"); // => true
 */
export class SyncDispatcher extends Dispatcher {
  static override readonly crystalName: string = "Log::SyncDispatcher";
  readonly #queue = new WriteQueue();

  /**
   * Writes the entry.
   * @crystal Log::SyncDispatcher#dispatch
   */
  dispatch(entry: Entry, backend: EntryWriter): void {
    this.#queue.writeNow(entry, backend);
  }

  /**
   * Gives a promise if an async write is under way.
   * @crystal Log::Dispatcher#close
   */
  override close(): void | Promise<void> {
    return this.#queue.flush();
  }
}

/**
 * Queues entries, and writes them together once the calling code waits or ends, or the queue is
 * full. A backend's failure is reported on standard error.
 *
 * @crystal Log::AsyncDispatcher
 * @example
 * const backend = new Log.MemoryBackend();
 * backend.dispatcher = new Log.AsyncDispatcher(100);
 * new Log("app", backend, "info").info(() => "up");
 * backend.entries.length; // => 0
 * await backend.close();
 * backend.entries.length; // => 1
 */
export class AsyncDispatcher extends Dispatcher {
  static override readonly crystalName: string = "Log::AsyncDispatcher";
  readonly #queue = new WriteQueue();
  readonly #bufferSize: number;
  #isScheduled = false;
  #isClosed = false;

  /**
   * The queue holds 2048 entries by default.
   * @crystal Log::AsyncDispatcher.new
   */
  constructor(bufferSize?: number | AsyncDispatcherOptions | null) {
    super();
    const size = typeof bufferSize === "number" ? bufferSize : bufferSize?.bufferSize;
    this.#bufferSize = size ?? DEFAULT_BUFFER_SIZE;
    if (!Number.isInteger(this.#bufferSize) || this.#bufferSize < 0) {
      throw new ArgumentError(`Invalid buffer_size: ${size}`);
    }
    // Crystal spawns a writer fiber here, whose first turn comes before that of any later fiber.
    this.#schedule();
  }

  /**
   * Queues the entry. Raises `Channel.ClosedError` after `close`.
   * @crystal Log::AsyncDispatcher#dispatch
   */
  dispatch(entry: Entry, backend: EntryWriter): void {
    // The program's own exit listeners may still log after the backends were closed for it.
    if (this.#isClosed && !isEnding()) throw new Channel.ClosedError();
    const queue = this.#queue;
    queue.push(entry, backend);
    if (queue.size > this.#bufferSize || neverDefers(backend) || !canDefer()) queue.drain();
    else if (!this.#isScheduled) this.#schedule();
  }

  /**
   * Writes what is queued, and refuses later entries. The promise waits for async writes.
   * @crystal Log::AsyncDispatcher#close
   */
  override close(): void | Promise<void> {
    this.#isClosed = true;
    return this.#queue.flush();
  }

  #schedule(): void {
    this.#isScheduled = true;
    enqueueTask(() => {
      this.#isScheduled = false;
      this.#queue.drain();
    });
  }
}
