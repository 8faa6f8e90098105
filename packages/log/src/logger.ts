import { Reference } from "@crystal-ts/core";
import type { Backend } from "./backends/backend.js";
import { type EntryOptions, entryFor, type Message } from "./emitter.js";
import { Severity, type SeverityLike } from "./severity.js";

// The severities' values as constants, so that a disabled call is one comparison.
const TRACE = 0;
const DEBUG = 1;
const INFO = 2;
const NOTICE = 3;
const WARN = 4;
const ERROR = 5;
const FATAL = 6;
const NEVER = 8;

/**
 * The part of a log that filters entries and hands them to its backend.
 * @crystal Log
 */
export abstract class Logger extends Reference {
  /**
   * The dotted name of the part of the program that this log speaks for.
   * @crystal Log#source
   */
  readonly source: string;

  /** @internal Tells the builder, which must then keep this log alive. */
  onLevelChange: ((log: Logger) => void) | null = null;

  #backend: Backend | null;
  #initialLevel: Severity;
  #changedLevel: Severity | null = null;
  #threshold = NEVER;

  /**
   * A log of its own, which `Log.setup` does not touch. `Log.for` is the usual way to get a log.
   * @crystal Log.new
   */
  constructor(source: string, backend: Backend | null | undefined, level: SeverityLike) {
    super();
    this.source = source;
    this.#backend = backend ?? null;
    this.#initialLevel = Severity.from(level);
    this.#updateThreshold();
  }

  /**
   * Where entries go, or `null` when no binding matches the source.
   * @crystal Log#backend
   */
  get backend(): Backend | null {
    return this.#backend;
  }

  set backend(backend: Backend | null | undefined) {
    this.#backend = backend ?? null;
    this.#updateThreshold();
  }

  /**
   * The lowest severity that is logged. Once assigned, it outranks the bindings.
   * @crystal Log#level, Log#level=
   */
  get level(): Severity {
    return this.#changedLevel ?? this.#initialLevel;
  }

  set level(level: SeverityLike) {
    this.#changedLevel = Severity.from(level);
    this.#updateThreshold();
    this.onLevelChange?.(this);
    const backend = this.#backend;
    if (backend !== null && "level" in backend) Reflect.set(backend, "level", this.#changedLevel);
  }

  /**
   * The level that the bindings give.
   * @crystal Log#initial_level
   */
  get initialLevel(): Severity {
    return this.#initialLevel;
  }

  set initialLevel(level: SeverityLike) {
    this.#initialLevel = Severity.from(level);
    this.#updateThreshold();
  }

  /**
   * The level assigned to `level`, if any.
   * @crystal Log#changed_level
   */
  get changedLevel(): Severity | null {
    return this.#changedLevel;
  }

  /**
   * Logs at `Trace`. The block runs only if the level lets the entry through.
   * @crystal Log#trace
   */
  trace(message: Message | EntryOptions): void;
  trace(options: EntryOptions, message: Message): void;
  trace(first: Message | EntryOptions, second?: Message): void {
    if (this.#threshold <= TRACE) this.#log(Severity.Trace, first, second);
  }

  /**
   * Logs at `Debug`. The block runs only if the level lets the entry through.
   * @crystal Log#debug
   */
  debug(message: Message | EntryOptions): void;
  debug(options: EntryOptions, message: Message): void;
  debug(first: Message | EntryOptions, second?: Message): void {
    if (this.#threshold <= DEBUG) this.#log(Severity.Debug, first, second);
  }

  /**
   * Logs at `Info`. The block runs only if the level lets the entry through.
   * @crystal Log#info
   */
  info(message: Message | EntryOptions): void;
  info(options: EntryOptions, message: Message): void;
  info(first: Message | EntryOptions, second?: Message): void {
    if (this.#threshold <= INFO) this.#log(Severity.Info, first, second);
  }

  /**
   * Logs at `Notice`. The block runs only if the level lets the entry through.
   * @crystal Log#notice
   */
  notice(message: Message | EntryOptions): void;
  notice(options: EntryOptions, message: Message): void;
  notice(first: Message | EntryOptions, second?: Message): void {
    if (this.#threshold <= NOTICE) this.#log(Severity.Notice, first, second);
  }

  /**
   * Logs at `Warn`. The block runs only if the level lets the entry through.
   * @crystal Log#warn
   */
  warn(message: Message | EntryOptions): void;
  warn(options: EntryOptions, message: Message): void;
  warn(first: Message | EntryOptions, second?: Message): void {
    if (this.#threshold <= WARN) this.#log(Severity.Warn, first, second);
  }

  /**
   * Logs at `Error`. The block runs only if the level lets the entry through.
   * @crystal Log#error
   */
  error(message: Message | EntryOptions): void;
  error(options: EntryOptions, message: Message): void;
  error(first: Message | EntryOptions, second?: Message): void {
    if (this.#threshold <= ERROR) this.#log(Severity.Error, first, second);
  }

  /**
   * Logs at `Fatal`. The block runs only if the level lets the entry through.
   * @crystal Log#fatal
   */
  fatal(message: Message | EntryOptions): void;
  fatal(options: EntryOptions, message: Message): void;
  fatal(first: Message | EntryOptions, second?: Message): void {
    if (this.#threshold <= FATAL) this.#log(Severity.Fatal, first, second);
  }

  /**
   * Logs at `None`, which passes every level.
   * @deprecated Crystal has removed it. Use `fatal`.
   * @crystal Log#none
   */
  none(message: Message | EntryOptions): void;
  none(options: EntryOptions, message: Message): void;
  none(first: Message | EntryOptions, second?: Message): void {
    if (this.#backend !== null) this.#log(Severity.None, first, second);
  }

  override instanceVariables(): object {
    const { source, backend, changedLevel: level, initialLevel } = this;
    return { source, backend, level, initialLevel };
  }

  #log(severity: Severity, first: Message | EntryOptions, second: Message | undefined): void {
    const backend = this.#backend as Backend;
    const entry = entryFor(this.source, severity, first, second);
    if (entry !== null) backend.dispatch(entry);
  }

  #updateThreshold(): void {
    this.#threshold = this.#backend === null ? NEVER : this.level.value;
  }
}
