// How many of Crystal's recorded positional results each sprintf on npm reproduces.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sprintf } from "@crystal-ts/sprintf";
import { printf as fastPrintf } from "fast-printf";
import printj from "printj";
import sprintfJs from "sprintf-js";
import { attempt, parseCases } from "../../../test/conformance/replay.js";
import { type Tagged, value } from "../../../test/conformance/values.js";
import { ROOT } from "../../workspace.js";

/** The nearest plain JavaScript value, since the peers know no `Float` or `Char`. */
function plain(json: Tagged): unknown {
  if (json === null || typeof json !== "object") return json;
  if ("float" in json) return Number(json.float);
  return "char" in json ? String.fromCodePoint(json.char) : value(json);
}

const contenders: Record<string, (format: string, args: Tagged[]) => string> = {
  "crystal-ts": (format, args) => sprintf(format, args.map(value)),
  "sprintf-js": (format, args) => sprintfJs.sprintf(format, ...args.map(plain)),
  "fast-printf": (format, args) => fastPrintf(format, ...args.map(plain)),
  printj: (format, args) => printj.sprintf(format, ...args.map(plain)),
};

const recorded = readFileSync(join(ROOT, "test/conformance/cases/sprintf.jsonl"), "utf8");
const results = parseCases(recorded).flatMap((each) =>
  each.op === "sprintf" && "out" in each ? [each] : [],
);
for (const [name, format] of Object.entries(contenders)) {
  const agreed = results.filter(
    ({ args, out }) => attempt(() => format(...(args as [string, Tagged[]]))) === out,
  );
  console.log(`${name.padEnd(16)}${String(agreed.length).padStart(5)} of ${results.length}`);
}
