import { ArgumentError, TimeoutError } from "@crystal-ts/core";
import { toMilliseconds } from "@crystal-ts/core/internal";
import type { LookupOptions } from "./query.js";

// `setTimeout` fires at once when given more. No resolver takes the 24 days that this is.
const MAX_DELAY_MS = 2 ** 31 - 1;

/**
 * Stops waiting for `lookup` at the timeout or the abort. The system's call cannot be cancelled,
 * so it runs on and its result is dropped.
 */
export async function withinLimits<T>(
  host: string,
  { timeout, signal }: LookupOptions,
  lookup: (ended: AbortSignal) => Promise<T>,
): Promise<T> {
  const delay = timeout == null ? Number.POSITIVE_INFINITY : toMilliseconds(timeout);
  if (Number.isNaN(delay))
    throw new ArgumentError("A timeout must be a Span or a number of seconds");
  signal?.throwIfAborted();
  const expiry = new AbortController();
  const expire = (): void =>
    expiry.abort(new TimeoutError(`Hostname lookup for ${host} timed out`));
  const timer = delay <= MAX_DELAY_MS ? setTimeout(expire, Math.max(delay, 0)) : undefined;
  // Listening to a derived signal lets any number of lookups share one without Node's warning.
  const ended = signal ? AbortSignal.any([signal, expiry.signal]) : expiry.signal;
  try {
    return await new Promise<T>((resolve, reject) => {
      ended.onabort = () => reject(ended.reason);
      lookup(ended).then(resolve, reject);
    });
  } finally {
    clearTimeout(timer);
    ended.onabort = null;
  }
}
