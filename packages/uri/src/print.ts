// `URI` and `Params` hold only strings and numbers, so they print and compare themselves. Core's
// `Reference` and `Struct` would do it for them, but add a quarter to the size of a bundle.
import type { PrettyPrint } from "@crystal-ts/core";
import { quoteString, referencePrefix } from "@crystal-ts/core/internal";
import { PART_NAMES, type Parts } from "./parts.js";

function literal(value: string | number | null): string {
  return typeof value === "string" ? quoteString(value) : String(value ?? "nil");
}

export function inspectUri(uri: Parts): string {
  return `${referencePrefix(uri)}${PART_NAMES.map((name) => ` @${name}=${literal(uri[name])}`)}>`;
}

export function prettyPrintUri(uri: Parts, pp: PrettyPrint): void {
  pp.group({ indent: 1, openObj: referencePrefix(uri), closeObj: ">" }, () => {
    for (const [index, name] of PART_NAMES.toSorted().entries()) {
      if (index > 0) pp.text(",");
      pp.breakable();
      pp.group(1, () => {
        pp.text(`@${name}=`);
        pp.breakable("");
        pp.print(uri[name]);
      });
    }
  });
}

export function inspectParams(rawParams: ReadonlyMap<string, readonly string[]>): string {
  const entries = Array.from(
    rawParams,
    ([name, values]) => `${literal(name)} => [${values.map(literal).join(", ")}]`,
  );
  return `URI::Params{${entries.join(", ")}}`;
}
