// Sees to it that whatever is held back gets written before the process ends.
import { exitTasks, isExiting } from "@crystal-ts/core/internal";
import { reporting } from "./report.js";

/** Something that holds entries or text that is yet to be written. */
export interface Backlog {
  /** Writes all that it can without waiting. A promise, if any, waits for the rest. */
  flush(): Promise<void> | undefined;
  /** Writes everything at once, since there will be no later. */
  flushForExit(): void;
}

const backlogs = /* @__PURE__ */ new Set<Backlog>();
let isListening = false;
let isMainThread: boolean | undefined;
let isClosingDown = false;

/** Whether the backends are being closed for the program's end, rather than by the program. */
export function isEnding(): boolean {
  return isClosingDown || isExiting();
}

/** Whether a write may be put off: not during exit, nor in a worker, which can stop unwarned. */
export function canDefer(): boolean {
  isMainThread ??= process.getBuiltinModule("node:worker_threads").isMainThread;
  return isMainThread && !isEnding();
}

export function track(backlog: Backlog): void {
  backlogs.add(backlog);
  if (isListening) return;
  isListening = true;
  exitTasks.add(flushAll);
  // Ahead of the program's own listeners, any of which may throw or exit.
  process.prependListener("exit", () => {
    for (const each of backlogs) reporting(() => each.flushForExit());
  });
}

export function untrack(backlog: Backlog): void {
  backlogs.delete(backlog);
}

export function flushAll(): Promise<void> | undefined {
  return whenAll(Array.from(backlogs, (backlog) => backlog.flush()));
}

/** Waits for the promises among `results`, if there are any. */
export function whenAll(results: readonly unknown[]): Promise<void> | undefined {
  const promises = results.filter((result) => result instanceof Promise);
  return promises.length === 0 ? undefined : Promise.all(promises).then(() => {});
}

export function closeAtExit(builder: { close(): unknown }): void {
  const close = (): Promise<void> | undefined => {
    if (isClosingDown) return undefined;
    isClosingDown = true;
    return reporting(() => builder.close());
  };
  exitTasks.add(() => flushAll()?.then(close) ?? close());
  process.once("exit", close);
}
