import { LimitError } from "@crystal-ts/core";
import { isExiting } from "@crystal-ts/core/internal";
import type { Entry } from "../entry.js";
import { type Backlog, track, untrack } from "../process-end.js";
import { reportFailure, reporting } from "../report.js";
import {
  type BatchWriter,
  END_BATCH,
  type EntryWriter,
  isBatchWriter,
  WRITE_IN_BATCH,
} from "./protocol.js";

const MAX_ECHOES = 10_000;

interface Job {
  readonly entry: Entry;
  readonly backend: EntryWriter;
  next: Job | null;
}

/** Writes entries in order and one at a time, waiting for a `write` that gives a promise. */
export class WriteQueue implements Backlog {
  size = 0;
  #first: Job | null = null;
  #last: Job | null = null;
  #isWriting = false;
  /** How many entries the backends themselves have logged in this run of writes. */
  #echoes = 0;
  #openBatch: BatchWriter | null = null;
  #awaitedWrite: Promise<void> | null = null;

  push(entry: Entry, backend: EntryWriter): void {
    if (this.#isWriting && ++this.#echoes > MAX_ECHOES) {
      throw new LimitError(`A log backend has logged to itself ${MAX_ECHOES} times in a row`);
    }
    const job = { entry, backend, next: null };
    if (this.#last === null) this.#first = job;
    else this.#last.next = job;
    this.#last = job;
    if (this.size++ === 0) track(this);
  }

  /** Writes the entry at once, raising what the backend raises, unless it must wait its turn. */
  writeNow(entry: Entry, backend: EntryWriter): void {
    if (this.#isWriting || this.#awaitedWrite !== null) {
      this.push(entry, backend);
      this.drain();
      return;
    }
    this.#isWriting = true;
    try {
      this.#await(backend.write(entry));
    } finally {
      this.#isWriting = false;
      if (this.size > 0) this.drain();
    }
  }

  /** Writes until the queue is empty or a write has to be waited for, which at exit none can. */
  drain(): void {
    if (this.#isWriting) return;
    this.#isWriting = true;
    while (this.#first !== null && (this.#awaitedWrite === null || isExiting())) {
      this.#writeFirst(this.#first);
    }
    this.#endBatch();
    this.#isWriting = false;
    this.#echoes = 0;
    if (this.#awaitedWrite === null && this.size === 0) untrack(this);
  }

  flush(): Promise<void> | undefined {
    this.drain();
    // Entries that come later are not waited for, or a busy log would never be done.
    return this.#awaitedWrite === null ? undefined : this.#afterWrites(this.size + 1);
  }

  flushForExit(): void {
    // A write that is under way has called `process.exit`, and will never return.
    this.#isWriting = false;
    this.drain();
  }

  async #afterWrites(count: number): Promise<void> {
    for (let left = count; left > 0 && this.#awaitedWrite !== null; left--)
      await this.#awaitedWrite;
  }

  #writeFirst({ entry, backend, next }: Job): void {
    this.#first = next;
    if (next === null) this.#last = null;
    this.size--;
    const batch = isBatchWriter(backend) ? backend : null;
    if (batch !== this.#openBatch) this.#endBatch();
    this.#openBatch = batch;
    try {
      this.#await(batch === null ? backend.write(entry) : batch[WRITE_IN_BATCH](entry));
    } catch (error) {
      reportFailure(error);
    }
  }

  #endBatch(): void {
    const batch = this.#openBatch;
    this.#openBatch = null;
    if (batch !== null) reporting(() => batch[END_BATCH]());
  }

  #await(result: unknown): void {
    if (!(result instanceof Promise)) return;
    track(this);
    this.#awaitedWrite = result.catch(reportFailure).then(() => {
      this.#awaitedWrite = null;
      this.drain();
    });
  }
}
