import { ArgumentError, Exception, Struct, toS } from "@crystal-ts/core";
import { isPlainObject } from "@crystal-ts/core/internal";
import { Entry } from "./entry.js";
import { Metadata, type MetadataLike } from "./metadata/metadata.js";
import { Severity, type SeverityLike } from "./severity.js";

/**
 * What to log: a block that gives a message or calls `emit`, or else a ready string. A block that
 * gives `null` or `undefined` logs nothing, unless there is an exception.
 */
export type Message = ((emitter: Emitter) => unknown) | string;

/** What goes with a message. */
export interface EntryOptions {
  /** What was caught. A value that is no `Error` is wrapped in an `Exception`. */
  readonly exception: unknown;
}

/**
 * What a logging block receives, to make an entry that has data.
 *
 * @crystal Log::Emitter
 * @example
 * const logs = Log.capture(() => Log.info((log) => log.emit("paid", { cents: 450 })));
 * logs.next("info", "paid").entry.data.toString(); // => "cents: 450"
 */
export class Emitter extends Struct {
  static readonly crystalName: string = "Log::Emitter";
  declare private readonly source: string;
  declare private readonly severity: Severity;
  declare private readonly exception: Error | null;

  /**
   * An emitter of entries with these parts.
   * @crystal Log::Emitter.new
   */
  constructor(source: string, severity: SeverityLike, exception: Error | null | undefined) {
    super();
    this.source = source;
    this.severity = severity instanceof Severity ? severity : Severity.from(severity);
    this.exception = exception ?? null;
  }

  /**
   * The entry for the block to return, with a message, data or both.
   * @crystal Log::Emitter#emit
   */
  emit(message: string, data?: MetadataLike): Entry;
  emit(data?: MetadataLike): Entry;
  emit(first?: string | MetadataLike, second?: MetadataLike): Entry {
    const hasMessage = typeof first === "string";
    const data = (hasMessage ? second : first) ?? Metadata.empty;
    return new Entry(this.source, this.severity, hasMessage ? first : "", data, this.exception);
  }
}

/** The entry that a logging call's arguments make, or `null` for none. */
export function entryFor(
  source: string,
  severity: Severity,
  first: Message | EntryOptions,
  second: Message | undefined,
): Entry | null {
  const hasOptions = typeof first === "object" || second !== undefined;
  const exception = hasOptions ? exceptionIn(first) : null;
  const message = hasOptions ? second : first;
  const emitter = new Emitter(source, severity, exception);
  const result = typeof message === "function" ? message(emitter) : message;
  if (result instanceof Entry) return result;
  if (result instanceof Promise) {
    throw new ArgumentError("A logging block cannot be async: await first, and then log");
  }
  return result == null && exception === null ? null : emitter.emit(toS(result));
}

function exceptionIn(options: unknown): Error | null {
  // Other loggers take data or an error here. Ignoring it would lose it without a word.
  if (!isPlainObject(options) || Object.keys(options).some((key) => key !== "exception")) {
    throw new ArgumentError(
      "Only { exception } may come before a log message: give data to emit, inside the block",
    );
  }
  const { exception } = options;
  if (exception == null) return null;
  return exception instanceof Error ? exception : new Exception(toS(exception));
}
