import type { Entry } from "../entry.js";
import { Backend } from "./backend.js";

/**
 * A backend that keeps its entries in an array.
 *
 * @crystal Log::MemoryBackend
 * @example
 * const backend = new Log.MemoryBackend();
 * new Log("app", backend, "info").info(() => "up");
 * backend.entries.map((entry) => entry.message); // => ["up"]
 */
export class MemoryBackend extends Backend {
  static override readonly crystalName: string = "Log::MemoryBackend";

  /**
   * The entries, oldest first.
   * @crystal Log::MemoryBackend#entries
   */
  readonly entries: Entry[] = [];

  /**
   * A backend with no entries yet.
   * @crystal Log::MemoryBackend.new
   */
  constructor() {
    super("direct");
  }

  /**
   * Adds the entry to `entries`.
   * @crystal Log::MemoryBackend#write
   */
  write(entry: Entry): void {
    this.entries.push(entry);
  }
}
