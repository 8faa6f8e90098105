import type { Entry } from "../entry.js";
import { reportFailure } from "../report.js";
import { Severity, type SeverityLike } from "../severity.js";
import { Backend, closeAll } from "./backend.js";

/**
 * A backend that passes entries on to others, each with its own level.
 *
 * @crystal Log::BroadcastBackend
 * @example
 * const [all, errors] = [new Log.MemoryBackend(), new Log.MemoryBackend()];
 * const both = new Log.BroadcastBackend();
 * both.append(all, "trace");
 * both.append(errors, "error");
 * new Log("app", both, "trace").info(() => "up");
 * [all.entries.length, errors.entries.length]; // => [1, 0]
 */
export class BroadcastBackend extends Backend {
  static override readonly crystalName: string = "Log::BroadcastBackend";
  readonly #backends = new Map<Backend, Severity>();
  #level: Severity | null = null;

  /**
   * A broadcast to no backend yet.
   * @crystal Log::BroadcastBackend.new
   */
  constructor() {
    super("direct");
  }

  /**
   * The backends, each with its level.
   * @crystal Log::BroadcastBackend#@backends
   */
  get backends(): ReadonlyMap<Backend, Severity> {
    return this.#backends;
  }

  /**
   * A level that stands in for every backend's own, or `null`.
   * @crystal Log::BroadcastBackend#level, Log::BroadcastBackend#level=
   */
  get level(): Severity | null {
    return this.#level;
  }

  set level(level: SeverityLike | null | undefined) {
    this.#level = level == null ? null : Severity.from(level);
  }

  /**
   * The lowest of the backends' levels.
   * @crystal Log::BroadcastBackend#min_level
   */
  get minLevel(): Severity {
    const levels = new Set(this.#backends.values());
    return Severity.values().find((level) => levels.has(level)) ?? Severity.None;
  }

  /**
   * Adds a backend, or changes its level.
   * @crystal Log::BroadcastBackend#append
   */
  append(backend: Backend, level: SeverityLike): void {
    this.#backends.set(backend, Severity.from(level));
  }

  /**
   * Takes a backend out.
   * @crystal Log::BroadcastBackend#remove
   */
  remove(backend: Backend): void {
    this.#backends.delete(backend);
  }

  /**
   * Dispatches the entry to each backend whose level it reaches. The first failure is raised once
   * the other backends have had their turn.
   * @crystal Log::BroadcastBackend#write
   */
  write(entry: Entry): void {
    const failures: unknown[] = [];
    for (const [backend, level] of this.#backends) {
      try {
        if ((this.#level ?? level).value <= entry.severity.value) backend.dispatch(entry);
      } catch (error) {
        if (failures.push(error) > 1) reportFailure(error);
      }
    }
    if (failures.length > 0) throw failures[0];
  }

  /**
   * Closes every backend.
   * @crystal Log::BroadcastBackend#close
   */
  override close(): void | Promise<void> {
    return closeAll(this.#backends.keys());
  }
}
