import { Enum } from "@crystal-ts/core";

/**
 * Names one of the three built-in dispatchers.
 *
 * @crystal Log::DispatchMode
 * @example
 * Log.DispatchMode.parse("sync").isSync(); // => true
 */
export class DispatchMode extends Enum<"sync" | "async" | "direct"> {
  static readonly crystalName: string = "Log::DispatchMode";

  /**
   * Writes during the logging call, one entry at a time.
   * @crystal Log::DispatchMode::Sync
   */
  static readonly Sync: DispatchMode = new DispatchMode("Sync", 0);

  /**
   * Queues the entry, and writes it once the calling code waits or ends.
   * @crystal Log::DispatchMode::Async
   */
  static readonly Async: DispatchMode = new DispatchMode("Async", 1);

  /**
   * Calls the backend and nothing more.
   * @crystal Log::DispatchMode::Direct
   */
  static readonly Direct: DispatchMode = new DispatchMode("Direct", 2);

  /**
   * Whether this is `Sync`.
   * @crystal Log::DispatchMode#sync?
   */
  isSync(): boolean {
    return this === DispatchMode.Sync;
  }

  /**
   * Whether this is `Async`.
   * @crystal Log::DispatchMode#async?
   */
  isAsync(): boolean {
    return this === DispatchMode.Async;
  }

  /**
   * Whether this is `Direct`.
   * @crystal Log::DispatchMode#direct?
   */
  isDirect(): boolean {
    return this === DispatchMode.Direct;
  }
}
