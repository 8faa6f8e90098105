import type { Entry } from "../entry.js";
import { memoize } from "../memoize.js";
import { Severity } from "../severity.js";

/** Remembers the part of a line that depends only on the severity and the source. */
export function memoizeHeading(
  piecesOf: (severity: Severity, source: string) => string[],
): (entry: Entry) => string {
  // `join` gives a string in one piece, which is quicker to copy than one made with `+`.
  const headings = Severity.values().map((severity) =>
    memoize((source) => piecesOf(severity, source).join("")),
  );
  return ({ severity, source }) => headings[severity.value]?.(source) as string;
}
