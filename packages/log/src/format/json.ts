import { inspectWithBacktrace } from "@crystal-ts/core";
import { jsonString } from "../metadata/json.js";
import { memoizeHeading } from "./heading.js";
import { StaticFormatter } from "./static.js";
import { timestampText } from "./timestamp.js";

const heading = /* @__PURE__ */ memoizeHeading(({ symbol }, source) => [
  `","severity":"${symbol}"`,
  `,"source":${jsonString(source)},"message":`,
]);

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
    const { instant, message, data, context, exception } = this.entry;
    let text = `{"timestamp":"${timestampText(instant)}${heading(this.entry)}${jsonString(message)}`;
    if (!data.isEmpty()) text += `,"data":${data.toJSONString()}`;
    if (!context.isEmpty()) text += `,"context":${context.toJSONString()}`;
    if (exception !== null) text += `,"exception":${jsonString(inspectWithBacktrace(exception))}`;
    this.io.write(`${text}}`);
  }
}
