import { Struct } from "@crystal-ts/core";
import { Time } from "@crystal-ts/time";
import { currentMetadata } from "./context.js";
import { Metadata, type MetadataLike } from "./metadata/metadata.js";
import { Severity, type SeverityLike } from "./severity.js";

/** When an entry was made. */
export interface TimestampOptions {
  /** The local time now, by default. */
  readonly timestamp?: Time | null | undefined;
}

/**
 * One logged event, as a backend receives it.
 *
 * @crystal Log::Entry
 * @example
 * const entry = new Log.Entry("db", "warn", "slow query", Log.Metadata.build({ ms: 840 }), null);
 * entry.severity.label; // => "WARN"
 */
export class Entry extends Struct {
  static readonly crystalName: string = "Log::Entry";

  /**
   * The source of the log that made it.
   * @crystal Log::Entry#source
   */
  declare readonly source: string;

  /**
   * How much it matters.
   * @crystal Log::Entry#severity
   */
  declare readonly severity: Severity;

  /**
   * The text.
   * @crystal Log::Entry#message
   */
  declare readonly message: string;

  /**
   * The data given to `emit`.
   * @crystal Log::Entry#data
   */
  declare readonly data: Metadata;

  /**
   * The context at the time it was made.
   * @crystal Log::Entry#context
   */
  declare readonly context: Metadata;

  /**
   * The exception logged with it.
   * @crystal Log::Entry#exception
   */
  declare readonly exception: Error | null;

  /** @internal The timestamp in any zone. The built-in formats print UTC, and need no local one. */
  declare readonly instant: Time;

  #timestamp: Time | null | undefined;

  /**
   * An entry with the current context.
   * @crystal Log::Entry.new
   */
  constructor(
    source: string,
    severity: SeverityLike,
    message: string,
    data: MetadataLike,
    exception: Error | null | undefined,
    options?: TimestampOptions,
  ) {
    super();
    this.source = source;
    this.severity = severity instanceof Severity ? severity : Severity.from(severity);
    this.message = message;
    this.data = Metadata.build(data);
    this.context = currentMetadata();
    this.exception = exception ?? null;
    this.#timestamp = options?.timestamp;
    this.instant = this.#timestamp ?? Time.utc();
  }

  /**
   * When it was made, in the local zone.
   * @crystal Log::Entry#timestamp
   */
  get timestamp(): Time {
    this.#timestamp ??= this.instant.toLocal();
    return this.#timestamp;
  }

  override instanceVariables(): object {
    const { source, severity, message, timestamp, context, data, exception } = this;
    return { source, severity, message, timestamp, context, data, exception };
  }
}
