import { basename } from "node:path";
import { inspectWithBacktrace, toS } from "@crystal-ts/core";
import type { Entry } from "../entry.js";
import { timestampText } from "./timestamp.js";

/** What goes around a part, and is left out with it. */
export interface Affixes {
  /** Any value, written as `toS` gives it. */
  readonly before?: unknown;
  /** Any value, written as `toS` gives it. */
  readonly after?: unknown;
}

export const program = { name: /* @__PURE__ */ basename(process.argv[1] ?? process.argv0) };

/**
 * The parts of an entry as text, for the pattern of `Log.defineFormatter`.
 * @crystal Log.define_formatter
 */
export class EntryParts {
  readonly #entry: Entry;

  /** The parts of `entry`, for a formatter of any other kind to use. */
  constructor(entry: Entry) {
    this.#entry = entry;
  }

  /** The entry itself. */
  get entry(): Entry {
    return this.#entry;
  }

  /**
   * The time in UTC, as RFC 3339 with microseconds.
   * @crystal Log::StaticFormatter#timestamp
   */
  timestamp(): string {
    return timestampText(this.#entry.instant);
  }

  /**
   * The severity's label, padded on the left to six characters.
   * @crystal Log::StaticFormatter#severity
   */
  severity(): string {
    return this.#entry.severity.label.padStart(6);
  }

  /**
   * The message.
   * @crystal Log::StaticFormatter#message
   */
  message(): string {
    return this.#entry.message;
  }

  /**
   * The source, unless it is empty.
   * @crystal Log::StaticFormatter#source
   */
  source(affixes?: Affixes): string {
    const { source } = this.#entry;
    return source === "" ? "" : surround(source, affixes, "");
  }

  /**
   * The entry's data, unless it is empty.
   * @crystal Log::StaticFormatter#data
   */
  data(affixes?: Affixes): string {
    const { data } = this.#entry;
    return data.isEmpty() ? "" : surround(data.toString(), affixes, "");
  }

  /**
   * The context, unless it is empty.
   * @crystal Log::StaticFormatter#context
   */
  context(affixes?: Affixes): string {
    const { context } = this.#entry;
    return context.isEmpty() ? "" : surround(context.toString(), affixes, "");
  }

  /**
   * The exception, if any, with its backtrace. `before` is a newline by default.
   * @crystal Log::StaticFormatter#exception
   */
  exception(affixes?: Affixes): string {
    const { exception } = this.#entry;
    return exception === null ? "" : surround(inspectWithBacktrace(exception), affixes, "\n");
  }

  /**
   * The value of `Log.progname`.
   * @crystal Log::StaticFormatter#progname
   */
  progname(): string {
    return program.name;
  }

  /**
   * The process id. `before` is `#` by default.
   * @crystal Log::StaticFormatter#pid
   */
  pid(affixes?: Affixes): string {
    return surround(String(process.pid), affixes, "#");
  }
}

function surround(text: string, affixes: Affixes | undefined, defaultBefore: string): string {
  const before = affixes?.before;
  return (before === undefined ? defaultBefore : toS(before)) + text + toS(affixes?.after);
}
