import { Enum, type EnumLike } from "@crystal-ts/core";

/**
 * A severity, or its symbol such as `"warn"`.
 * @crystal Log::Severity
 */
export type SeverityLike = EnumLike<Severity>;

/**
 * How much an entry matters. Members compare with `<` and `>=`.
 *
 * @crystal Log::Severity
 * @example
 * Log.Severity.parse("WARN"); // => Log::Severity::Warn
 * Log.Severity.Warn > Log.Severity.Info; // => true
 */
export class Severity extends Enum<
  "trace" | "debug" | "info" | "notice" | "warn" | "error" | "fatal" | "none"
> {
  static readonly crystalName: string = "Log::Severity";

  /**
   * Step-by-step detail.
   * @crystal Log::Severity::Trace
   */
  static readonly Trace: Severity = new Severity("Trace", 0);

  /**
   * Detail for whoever is looking for a fault.
   * @crystal Log::Severity::Debug
   */
  static readonly Debug: Severity = new Severity("Debug", 1);

  /**
   * The ordinary course of events.
   * @crystal Log::Severity::Info
   */
  static readonly Info: Severity = new Severity("Info", 2);

  /**
   * Ordinary, but worth a look.
   * @crystal Log::Severity::Notice
   */
  static readonly Notice: Severity = new Severity("Notice", 3);

  /**
   * Something may be wrong.
   * @crystal Log::Severity::Warn
   */
  static readonly Warn: Severity = new Severity("Warn", 4);

  /**
   * Something failed.
   * @crystal Log::Severity::Error
   */
  static readonly Error: Severity = new Severity("Error", 5);

  /**
   * The program cannot go on.
   * @crystal Log::Severity::Fatal
   */
  static readonly Fatal: Severity = new Severity("Fatal", 6);

  /**
   * Above all the others: as a level, it lets nothing through.
   * @crystal Log::Severity::None
   */
  static readonly None: Severity = new Severity("None", 7);

  /**
   * The name in capitals.
   * @crystal Log::Severity#label
   */
  readonly label: string = this.name.toUpperCase();

  /**
   * Whether this is `Trace`.
   * @crystal Log::Severity#trace?
   */
  isTrace(): boolean {
    return this === Severity.Trace;
  }

  /**
   * Whether this is `Debug`.
   * @crystal Log::Severity#debug?
   */
  isDebug(): boolean {
    return this === Severity.Debug;
  }

  /**
   * Whether this is `Info`.
   * @crystal Log::Severity#info?
   */
  isInfo(): boolean {
    return this === Severity.Info;
  }

  /**
   * Whether this is `Notice`.
   * @crystal Log::Severity#notice?
   */
  isNotice(): boolean {
    return this === Severity.Notice;
  }

  /**
   * Whether this is `Warn`.
   * @crystal Log::Severity#warn?
   */
  isWarn(): boolean {
    return this === Severity.Warn;
  }

  /**
   * Whether this is `Error`.
   * @crystal Log::Severity#error?
   */
  isError(): boolean {
    return this === Severity.Error;
  }

  /**
   * Whether this is `Fatal`.
   * @crystal Log::Severity#fatal?
   */
  isFatal(): boolean {
    return this === Severity.Fatal;
  }

  /**
   * Whether this is `None`.
   * @crystal Log::Severity#none?
   */
  isNone(): boolean {
    return this === Severity.None;
  }
}
