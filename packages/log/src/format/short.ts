import { EntryParts } from "./parts.js";
import { StaticFormatter } from "./static.js";

const AFTER_SOURCE = { after: ": " };
const BEFORE_METADATA = { before: " -- " };

/**
 * The default format: time, severity, source, message, data, context and exception.
 *
 * @crystal Log::ShortFormat
 * @example
 * const timestamp = Time.unix(0);
 * const entry = new Log.Entry("db", "warn", "slow", { ms: 840 }, null, { timestamp });
 * buildString((io) => Log.ShortFormat.format(entry, io)); // => "1970-01-01T00:00:00.000000Z   WARN - db: slow -- ms: 840"
 */
export class ShortFormat extends StaticFormatter {
  static override readonly crystalName: string = "Log::ShortFormat";

  /**
   * Writes the entry.
   * @crystal Log::ShortFormat#run
   */
  run(): void {
    const f = new EntryParts(this.entry);
    const head = `${f.timestamp()} ${f.severity()} - ${f.source(AFTER_SOURCE)}${f.message()}`;
    this.io.write(head + f.data(BEFORE_METADATA) + f.context(BEFORE_METADATA) + f.exception());
  }
}
