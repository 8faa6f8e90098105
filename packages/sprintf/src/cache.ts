import { type Format, parseFormat } from "./parse.js";

const MAX_FORMATS = 1000;
const MAX_FORMAT_LENGTH = 1000;

const formats = /* @__PURE__ */ new Map<string, Format>();
// A loop tends to repeat one format, and comparing is quicker than looking up.
let latestSource = "";
let latest: Format = { directives: [], suffix: "", malformed: false };

/** The parsed format, from a cache that stays small whatever a program formats. */
export function cachedFormat(source: string): Format {
  if (source === latestSource) return latest;
  let format = formats.get(source);
  if (format === undefined) {
    format = parseFormat(source);
    // A malformed format holds its exception, whose backtrace belongs to this call alone.
    if (format.malformed || source.length > MAX_FORMAT_LENGTH) return format;
    if (formats.size >= MAX_FORMATS) formats.clear();
    formats.set(source, format);
  }
  latestSource = source;
  latest = format;
  return format;
}
