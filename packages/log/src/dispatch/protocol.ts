import type { Entry } from "../entry.js";

/** A backend, as a dispatcher sees it. */
export interface EntryWriter {
  /**
   * Stores or sends one entry.
   * @crystal Log::Backend#write
   */
  write(entry: Entry): unknown;
}

/** Like `write`, but the backend may hold the entry's text until `END_BATCH`. */
export const WRITE_IN_BATCH: unique symbol = /* @__PURE__ */ Symbol("writeInBatch");
export const END_BATCH: unique symbol = /* @__PURE__ */ Symbol("endBatch");

/** True of a backend whose target has a queue of its own, and may be ended at any moment. */
export const NEVER_DEFER: unique symbol = /* @__PURE__ */ Symbol("neverDefer");

/** A backend that can write many entries with one system call. */
export interface BatchWriter {
  [WRITE_IN_BATCH](entry: Entry): unknown;
  [END_BATCH](): void;
}

export function neverDefers(backend: EntryWriter): boolean {
  return (backend as { [NEVER_DEFER]?: boolean })[NEVER_DEFER] === true;
}

export function isBatchWriter(backend: EntryWriter): backend is EntryWriter & BatchWriter {
  return WRITE_IN_BATCH in backend;
}
