import { inspectWithBacktrace } from "@crystal-ts/core";
import { memoizeHeading } from "./heading.js";
import { StaticFormatter } from "./static.js";
import { timestampText } from "./timestamp.js";

const heading = /* @__PURE__ */ memoizeHeading(({ label }, source) => [
  ` ${label.padStart(6)} - `,
  source === "" ? "" : `${source}: `,
]);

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
    const { instant, message, data, context, exception } = this.entry;
    let text = timestampText(instant) + heading(this.entry) + message;
    if (!data.isEmpty()) text += ` -- ${data.toString()}`;
    if (!context.isEmpty()) text += ` -- ${context.toString()}`;
    if (exception !== null) text += `\n${inspectWithBacktrace(exception)}`;
    this.io.write(text);
  }
}
