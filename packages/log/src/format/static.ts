import { type IO, type Output, Struct, toS } from "@crystal-ts/core";
import type { Entry } from "../entry.js";
import { toOutput } from "./formatter.js";
import { type Affixes, EntryParts } from "./parts.js";

/**
 * A base for formatters that write an entry part by part. Define `run`, and use the class itself
 * as the formatter.
 *
 * @crystal Log::StaticFormatter
 * @example
 * class Bracketed extends Log.StaticFormatter {
 *   run(): void {
 *     this.source({ before: "[", after: "] " });
 *     this.message();
 *   }
 * }
 * const entry = new Log.Entry("db", "info", "ready", Log.Metadata.empty, null);
 * buildString((io) => Bracketed.format(entry, io)); // => "[db] ready"
 */
export abstract class StaticFormatter extends Struct {
  static readonly crystalName: string = "Log::StaticFormatter";

  /** The entry being written. */
  declare readonly entry: Entry;

  /** Where it is written. */
  declare readonly io: Output;

  /**
   * A formatter for one entry.
   * @crystal Log::StaticFormatter.new
   */
  constructor(entry: Entry, io: IO) {
    super();
    this.entry = entry;
    this.io = toOutput(io);
  }

  /**
   * Writes an entry with `run`.
   * @crystal Log::StaticFormatter.format
   */
  static format(this: new (entry: Entry, io: IO) => StaticFormatter, entry: Entry, io: IO): void {
    new this(entry, io).run();
  }

  /**
   * Writes the entry, by calling the other methods.
   * @crystal Log::StaticFormatter#run
   */
  abstract run(): void;

  /**
   * Writes any value.
   * @crystal Log::StaticFormatter#string
   */
  string(value: unknown): void {
    this.io.write(toS(value));
  }

  /**
   * Writes the time in UTC, as RFC 3339 with microseconds.
   * @crystal Log::StaticFormatter#timestamp
   */
  timestamp(): void {
    this.io.write(new EntryParts(this.entry).timestamp());
  }

  /**
   * Writes the severity's label, padded on the left to six characters.
   * @crystal Log::StaticFormatter#severity
   */
  severity(): void {
    this.io.write(new EntryParts(this.entry).severity());
  }

  /**
   * Writes the message.
   * @crystal Log::StaticFormatter#message
   */
  message(): void {
    this.io.write(new EntryParts(this.entry).message());
  }

  /**
   * Writes the source, unless it is empty.
   * @crystal Log::StaticFormatter#source
   */
  source(affixes?: Affixes): void {
    this.io.write(new EntryParts(this.entry).source(affixes));
  }

  /**
   * Writes the entry's data, unless it is empty.
   * @crystal Log::StaticFormatter#data
   */
  data(affixes?: Affixes): void {
    this.io.write(new EntryParts(this.entry).data(affixes));
  }

  /**
   * Writes the context, unless it is empty.
   * @crystal Log::StaticFormatter#context
   */
  context(affixes?: Affixes): void {
    this.io.write(new EntryParts(this.entry).context(affixes));
  }

  /**
   * Writes the exception, if any, with its backtrace. `before` is a newline by default.
   * @crystal Log::StaticFormatter#exception
   */
  exception(affixes?: Affixes): void {
    this.io.write(new EntryParts(this.entry).exception(affixes));
  }

  /**
   * Writes the value of `Log.progname`.
   * @crystal Log::StaticFormatter#progname
   */
  progname(): void {
    this.io.write(new EntryParts(this.entry).progname());
  }

  /**
   * Writes the process id. `before` is `#` by default.
   * @crystal Log::StaticFormatter#pid
   */
  pid(affixes?: Affixes): void {
    this.io.write(new EntryParts(this.entry).pid(affixes));
  }
}
