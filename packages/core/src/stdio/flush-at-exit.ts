interface Flushable {
  flush(): unknown;
}

const unflushed = /* @__PURE__ */ new Set<Flushable>();
let isListening = false;
let isMainThread: boolean | undefined;

/** Whether the `exit` event has begun. A listener added that late would never hear of it. */
export function isExiting(): boolean {
  return (process as { _exiting?: boolean })._exiting === true;
}

/**
 * Arranges for `io` to be flushed when the process ends. Gives `false` where that cannot be
 * promised: while it is ending, and in a worker, which may be stopped without notice.
 */
export function flushAtExit(io: Flushable): boolean {
  isMainThread ??= process.getBuiltinModule("node:worker_threads").isMainThread;
  if (!isMainThread || isExiting()) return false;
  // First in line, because a listener that throws or exits cuts off those after it.
  if (!isListening) process.prependListener("exit", flushAll);
  isListening = true;
  unflushed.add(io);
  return true;
}

export function cancelFlushAtExit(io: Flushable): void {
  unflushed.delete(io);
}

function flushAll(): void {
  for (const io of unflushed) {
    try {
      io.flush();
    } catch {
      // As in Crystal, a failure this late is not reported. The other streams still get their turn.
    }
  }
}
