/** The options of every call that may wait. */
export interface WaitOptions {
  /** Ends the wait, which then rejects with the signal's reason and has no effect. */
  readonly signal?: AbortSignal | null | undefined;
}

type Callback = () => void;

// One listener a signal: adding one takes linear time, and Node warns at the eleventh.
const watches = /* @__PURE__ */ new WeakMap<AbortSignal, Set<Callback>>();

function notify(event: Event): void {
  for (const callback of watches.get(event.target as AbortSignal) ?? []) callback();
}

/** Calls `callback` when `signal` aborts, and returns the function that cancels that. */
export function onAbort(signal: AbortSignal, callback: Callback): Callback {
  const callbacks = watches.get(signal) ?? new Set();
  if (callbacks.size === 0) {
    watches.set(signal, callbacks);
    signal.addEventListener("abort", notify);
  }
  callbacks.add(callback);
  return () => {
    callbacks.delete(callback);
    if (callbacks.size === 0) signal.removeEventListener("abort", notify);
  };
}
