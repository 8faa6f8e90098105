import { inspectWithBacktrace } from "@crystal-ts/core";
import { jsonString } from "../metadata/json.js";
import { StaticFormatter } from "./static.js";
import { timestampText } from "./timestamp.js";

/**
 * One JSON object a line: `timestamp`, `severity`, `source` and `message`, and then `data`,
 * `context` and `exception` where there are any. Crystal has no such class.
 *
 * @example
 * const entry = new Log.Entry("db", "warn", "slow", { ms: 840 }, null);
 * JSON.parse(buildString((io) => Log.JSONFormat.format(entry, io))).data; // => {ms: 840}
 */
export class JSONFormat extends StaticFormatter {
  static override readonly crystalName: string = "Log::JSONFormat";

  /** Writes the entry. */
  run(): void {
    const { instant, severity, source, message, data, context, exception } = this.entry;
    let text = `{"timestamp":"${timestampText(instant)}","severity":"${severity.symbol}"`;
    text += `,"source":${jsonString(source)},"message":${jsonString(message)}`;
    if (!data.isEmpty()) text += `,"data":${data.toJSONString()}`;
    if (!context.isEmpty()) text += `,"context":${context.toJSONString()}`;
    if (exception !== null) text += `,"exception":${jsonString(inspectWithBacktrace(exception))}`;
    this.io.write(`${text}}`);
  }
}
