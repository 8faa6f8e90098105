import { type EnumLike, Reference } from "@crystal-ts/core";
import { hasMethod, isPlainObject } from "@crystal-ts/core/internal";
import { Dispatcher, type DispatcherSpec } from "../dispatch/dispatchers.js";
import type { DispatchMode } from "../dispatch/mode.js";
import type { Entry } from "../entry.js";
import { whenAll } from "../process-end.js";

/** When a backend's `write` is called. Give one or the other. */
export interface BackendOptions {
  /** One of the ready-made dispatchers. */
  readonly dispatchMode?: EnumLike<DispatchMode> | null | undefined;
  /** Any dispatcher. */
  readonly dispatcher?: DispatcherSpec | null | undefined;
}

/**
 * A place where entries go. Extend it and define `write`.
 *
 * @crystal Log::Backend
 * @example
 * class Counter extends Log.Backend {
 *   count = 0;
 *   write(): void {
 *     this.count++;
 *   }
 * }
 * const counter = new Counter("direct");
 * new Log("app", counter, "info").warn(() => "low disk");
 * counter.count; // => 1
 */
export abstract class Backend extends Reference {
  static readonly crystalName: string = "Log::Backend";

  /**
   * What decides when `write` is called.
   * @crystal Log::Backend#dispatcher, Log::Backend#dispatcher=
   */
  dispatcher: Dispatcher;

  /**
   * The dispatcher is `"async"` by default.
   * @crystal Log::Backend.new
   */
  constructor(given?: DispatcherSpec | BackendOptions | null) {
    super();
    const dispatcher =
      isPlainObject(given) && !hasMethod(given, "dispatch")
        ? (given.dispatcher ?? given.dispatchMode)
        : given;
    this.dispatcher = hasMethod(dispatcher, "dispatch")
      ? (dispatcher as Dispatcher)
      : Dispatcher.for((dispatcher as DispatchMode | undefined) ?? "async");
  }

  /**
   * Stores or sends one entry. If it gives a promise, the next entry waits for that.
   * @crystal Log::Backend#write
   */
  abstract write(entry: Entry): unknown;

  /**
   * Hands an entry to the dispatcher.
   * @crystal Log::Backend#dispatch
   */
  dispatch(entry: Entry): void {
    this.dispatcher.dispatch(entry, this);
  }

  /**
   * Writes what is queued. There is something to await only if `write` is async.
   * @crystal Log::Backend#close
   */
  close(): void | Promise<void> {
    return this.dispatcher.close();
  }
}

/** Closes each backend now, whether or not another fails. The promise, if any, waits for them all. */
export function closeAll(backends: Iterable<Backend>): Promise<void> | undefined {
  const close = (backend: Backend): unknown => {
    try {
      return backend.close();
    } catch (error) {
      return Promise.reject(error);
    }
  };
  return whenAll(Array.from(backends, close));
}
