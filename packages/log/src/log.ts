import type { ClassOf } from "@crystal-ts/core";
import { Backend } from "./backends/backend.js";
import { BroadcastBackend } from "./backends/broadcast.js";
import { FileBackend } from "./backends/file.js";
import { IOBackend } from "./backends/io.js";
import { MemoryBackend } from "./backends/memory.js";
import { type CaptureBlock, type Captured, type CaptureOptions, capture } from "./capture.js";
import { Context, currentMetadata, setContext, withContext } from "./context.js";
import {
  AsyncDispatcher,
  DirectDispatcher,
  Dispatcher,
  SyncDispatcher,
} from "./dispatch/dispatchers.js";
import { DispatchMode } from "./dispatch/mode.js";
import { Emitter, type EntryOptions, type Message } from "./emitter.js";
import { EntriesChecker } from "./entries-checker.js";
import { Entry } from "./entry.js";
import { defineFormatter, type FormatPattern, type FormatterClass } from "./format/define.js";
import { Formatter } from "./format/formatter.js";
import { JSONFormat } from "./format/json.js";
import { program } from "./format/parts.js";
import { ShortFormat } from "./format/short.js";
import { StaticFormatter } from "./format/static.js";
import { Logger } from "./logger.js";
import { Metadata, type MetadataLike } from "./metadata/metadata.js";
import { closeAtExit, flushAll } from "./process-end.js";
import { type Configuration, Router } from "./router.js";
import {
  type BuilderOptions,
  type SetupFromEnvOptions,
  type SetupOptions,
  setup,
  setupFromEnv,
} from "./setup.js";
import { Severity, type SeverityLike } from "./severity.js";
import { isBlank, type LevelOption, levelOf, sourceOf } from "./source.js";

/**
 * Makes logs, and binds their sources to backends. `Log.builder` is the one that `Log.for` uses.
 *
 * @crystal Log::Builder
 * @example
 * const builder = new Log.Builder();
 * builder.bind("db.*", "warn", new Log.MemoryBackend());
 * builder.for("db.pool").level; // => Log::Severity::Warn
 */
export class Builder extends Router<Log> {
  static readonly crystalName: string = "Log::Builder";

  /** @internal */
  protected create(source: string): Log {
    return new Log(source, null, Severity.None);
  }
}

// Both are made on first use, so that importing the package has no effect.
let sharedBuilder: Builder | undefined;
let top: Log | undefined;

function topLog(): Log {
  return top ?? Log.builder.for("");
}

/**
 * A log for one source. The static methods log with the empty source, and configure all logs.
 * Until `setup` is called, `Info` and above go to standard output.
 *
 * @crystal Log
 * @example
 * const backend = new Log.MemoryBackend();
 * Log.setup("debug", backend);
 * Log.for("shop").debug((log) => log.emit("sold", { items: 3 }));
 * backend.entries[0].data.toString(); // => "items: 3"
 */
export class Log extends Logger {
  static readonly crystalName: string = "Log";

  /** Queues entries, to write them together. @crystal Log::AsyncDispatcher */
  static readonly AsyncDispatcher: typeof AsyncDispatcher = AsyncDispatcher;
  /** The base of every backend. @crystal Log::Backend */
  static readonly Backend: typeof Backend = Backend;
  /** Passes entries on to several backends. @crystal Log::BroadcastBackend */
  static readonly BroadcastBackend: typeof BroadcastBackend = BroadcastBackend;
  /** Makes logs and binds them to backends. @crystal Log::Builder */
  static readonly Builder: typeof Builder = Builder;
  /** A fiber's data for each entry. @crystal Log::Context */
  static readonly Context: typeof Context = Context;
  /** Calls the backend with no queue. @crystal Log::DirectDispatcher */
  static readonly DirectDispatcher: typeof DirectDispatcher = DirectDispatcher;
  /** The base of every dispatcher. @crystal Log::Dispatcher */
  static readonly Dispatcher: typeof Dispatcher = Dispatcher;
  /** Names a built-in dispatcher. @crystal Log::DispatchMode */
  static readonly DispatchMode: typeof DispatchMode = DispatchMode;
  /** What a logging block receives. @crystal Log::Emitter */
  static readonly Emitter: typeof Emitter = Emitter;
  /** Checks captured entries. @crystal Log::EntriesChecker */
  static readonly EntriesChecker: typeof EntriesChecker = EntriesChecker;
  /** One logged event. @crystal Log::Entry */
  static readonly Entry: typeof Entry = Entry;
  /** A backend that appends to a file. Crystal has no such class. */
  static readonly FileBackend: typeof FileBackend = FileBackend;
  /** Turns an entry into text. @crystal Log::Formatter */
  static readonly Formatter: typeof Formatter = Formatter;
  /** Writes lines to an IO or a stream. @crystal Log::IOBackend */
  static readonly IOBackend: typeof IOBackend = IOBackend;
  /** A formatter that writes JSON. Crystal has no such class. */
  static readonly JSONFormat: typeof JSONFormat = JSONFormat;
  /** Keeps entries in an array. @crystal Log::MemoryBackend */
  static readonly MemoryBackend: typeof MemoryBackend = MemoryBackend;
  /** Keys with values. @crystal Log::Metadata */
  static readonly Metadata: typeof Metadata = Metadata;
  /** How much an entry matters. @crystal Log::Severity */
  static readonly Severity: typeof Severity = Severity;
  /** The default formatter. @crystal Log::ShortFormat */
  static readonly ShortFormat: typeof ShortFormat = ShortFormat;
  /** A base for formatters. @crystal Log::StaticFormatter */
  static readonly StaticFormatter: typeof StaticFormatter = StaticFormatter;
  /** Writes during the logging call. @crystal Log::SyncDispatcher */
  static readonly SyncDispatcher: typeof SyncDispatcher = SyncDispatcher;

  /**
   * The builder behind `Log.for` and `Log.setup`. Its backends are closed when the process ends.
   * @crystal Log.builder
   */
  static get builder(): Builder {
    if (sharedBuilder === undefined) {
      sharedBuilder = new Builder();
      setup(sharedBuilder, []);
      closeAtExit(sharedBuilder);
      top = sharedBuilder.for("");
    }
    return sharedBuilder;
  }

  /**
   * The program's name in formatters: at first, the file name of the main script.
   * @crystal Log.progname, Log.progname=
   */
  static get progname(): string {
    return program.name;
  }

  static set progname(name: string) {
    program.name = name;
  }

  /**
   * The data that the current fiber adds to each entry.
   * @crystal Log.context, Log.context=
   */
  static get context(): Context {
    return new Context(currentMetadata());
  }

  static set context(context: Context | Metadata) {
    setContext(context);
  }

  /**
   * The log for a source, or for a class: `DB::Pool` gives `db.pool`.
   * @crystal Log.for
   */
  static for(source: string | ClassOf, level?: LevelOption): Log {
    const log = Log.builder.for(sourceOf(source));
    const changed = levelOf(level);
    if (changed != null) log.level = changed;
    return log;
  }

  /**
   * Replaces all bindings, for logs made earlier too. `sources` is a comma-separated list of
   * patterns. A lone string that is a severity's symbol is the level, and any other is `sources`.
   * @crystal Log.setup
   */
  static setup(block: (config: Configuration) => unknown): void;
  static setup(options: BuilderOptions, block: (config: Configuration) => unknown): void;
  static setup(options?: SetupOptions): void;
  static setup(level: SeverityLike, backend: Backend, options?: BuilderOptions): void;
  static setup(level: SeverityLike, options?: SetupOptions): void;
  static setup(sources: string, options?: SetupOptions): void;
  static setup(sources: string, level: SeverityLike, options?: SetupOptions): void;
  static setup(
    sources: string,
    level: SeverityLike,
    backend: Backend,
    options?: BuilderOptions,
  ): void;
  static setup(...args: unknown[]): void {
    setup(Log.builder, args);
  }

  /**
   * Like `setup`, with the level from the environment variable `LOG_LEVEL`.
   * @crystal Log.setup_from_env
   */
  static setupFromEnv(options: SetupFromEnvOptions = {}): void {
    setupFromEnv(Log.builder, options);
  }

  /**
   * Runs the block with `values` added to the context, and gives its result. What the block sets
   * or starts stays in that context across every `await`, and the caller's context is untouched.
   * @crystal Log.with_context
   */
  static withContext<T>(block: () => T): T;
  static withContext<T>(values: MetadataLike, block: () => T): T;
  static withContext<T>(first: MetadataLike | (() => T), block?: () => T): T {
    return withContext(first, block);
  }

  /**
   * Collects the entries logged while the block runs, whatever the set-up, for a test to check.
   * For an async block it gives a promise.
   * @crystal Log.capture
   */
  static capture<T>(block: CaptureBlock<T>): Captured<T>;
  static capture<T>(
    filter: SeverityLike | string | CaptureOptions,
    block: CaptureBlock<T>,
  ): Captured<T>;
  static capture<T>(
    level: SeverityLike,
    options: CaptureOptions,
    block: CaptureBlock<T>,
  ): Captured<T>;
  static capture<T>(
    source: string,
    level: SeverityLike | CaptureOptions,
    block: CaptureBlock<T>,
  ): Captured<T>;
  static capture<T>(
    source: string,
    level: SeverityLike,
    options: BuilderOptions,
    block: CaptureBlock<T>,
  ): Captured<T>;
  static capture(...args: unknown[]): EntriesChecker | Promise<EntriesChecker> {
    return capture(Log.builder, args);
  }

  /**
   * Makes a formatter from a template of an entry's parts.
   *
   * @crystal Log.define_formatter
   * @example
   * const Brief = Log.defineFormatter("Brief", (f) => `${f.source({ after: "> " })}${f.message()}`);
   * const entry = new Log.Entry("db", "info", "ready", Log.Metadata.empty, null);
   * buildString((io) => Brief.format(entry, io)); // => "db> ready"
   */
  static defineFormatter(name: string, pattern: FormatPattern): FormatterClass {
    return defineFormatter(name, pattern);
  }

  /**
   * Writes every queued entry now. The promise waits for backends whose `write` is async.
   * Crystal has no such method.
   */
  static async flush(): Promise<void> {
    await flushAll();
  }

  /**
   * Logs at `Trace`, with the empty source.
   * @crystal Log.trace
   */
  static trace(message: Message | EntryOptions): void;
  static trace(options: EntryOptions, message: Message): void;
  static trace(first: Message | EntryOptions, second?: Message): void {
    topLog().trace(first as EntryOptions, second as Message);
  }

  /**
   * Logs at `Debug`, with the empty source.
   * @crystal Log.debug
   */
  static debug(message: Message | EntryOptions): void;
  static debug(options: EntryOptions, message: Message): void;
  static debug(first: Message | EntryOptions, second?: Message): void {
    topLog().debug(first as EntryOptions, second as Message);
  }

  /**
   * Logs at `Info`, with the empty source.
   * @crystal Log.info
   */
  static info(message: Message | EntryOptions): void;
  static info(options: EntryOptions, message: Message): void;
  static info(first: Message | EntryOptions, second?: Message): void {
    topLog().info(first as EntryOptions, second as Message);
  }

  /**
   * Logs at `Notice`, with the empty source.
   * @crystal Log.notice
   */
  static notice(message: Message | EntryOptions): void;
  static notice(options: EntryOptions, message: Message): void;
  static notice(first: Message | EntryOptions, second?: Message): void {
    topLog().notice(first as EntryOptions, second as Message);
  }

  /**
   * Logs at `Warn`, with the empty source.
   * @crystal Log.warn
   */
  static warn(message: Message | EntryOptions): void;
  static warn(options: EntryOptions, message: Message): void;
  static warn(first: Message | EntryOptions, second?: Message): void {
    topLog().warn(first as EntryOptions, second as Message);
  }

  /**
   * Logs at `Error`, with the empty source.
   * @crystal Log.error
   */
  static error(message: Message | EntryOptions): void;
  static error(options: EntryOptions, message: Message): void;
  static error(first: Message | EntryOptions, second?: Message): void {
    topLog().error(first as EntryOptions, second as Message);
  }

  /**
   * Logs at `Fatal`, with the empty source.
   * @crystal Log.fatal
   */
  static fatal(message: Message | EntryOptions): void;
  static fatal(options: EntryOptions, message: Message): void;
  static fatal(first: Message | EntryOptions, second?: Message): void {
    topLog().fatal(first as EntryOptions, second as Message);
  }

  /**
   * The same as `Log.context`.
   * @crystal Log#context, Log#context=
   */
  get context(): Context {
    return Log.context;
  }

  set context(context: Context | Metadata) {
    Log.context = context;
  }

  /**
   * The log for a source nested in this one. A class gives its own source, not a nested one.
   * @crystal Log#for
   */
  for(child: string | ClassOf, level?: LevelOption): Log {
    if (typeof child !== "string") return Log.for(child, level);
    // As in Crystal, `level` is ignored where either source is blank.
    if (isBlank(this.source)) return Log.for(child);
    return isBlank(child) ? Log.for(this.source) : Log.for(`${this.source}.${child}`, level);
  }

  /**
   * The same as `Log.withContext`.
   * @crystal Log#with_context
   */
  withContext<T>(block: () => T): T;
  withContext<T>(values: MetadataLike, block: () => T): T;
  withContext<T>(first: MetadataLike | (() => T), block?: () => T): T {
    return withContext(first, block);
  }
}

export declare namespace Log {
  /** Queues entries, to write them together. @crystal Log::AsyncDispatcher */
  type AsyncDispatcher = (typeof Log.AsyncDispatcher)["prototype"];
  /** The base of every backend. @crystal Log::Backend */
  type Backend = (typeof Log.Backend)["prototype"];
  /** Passes entries on to several backends. @crystal Log::BroadcastBackend */
  type BroadcastBackend = (typeof Log.BroadcastBackend)["prototype"];
  /** Makes logs and binds them to backends. @crystal Log::Builder */
  type Builder = (typeof Log.Builder)["prototype"];
  /** A fiber's data for each entry. @crystal Log::Context */
  type Context = (typeof Log.Context)["prototype"];
  /** The base of every dispatcher. @crystal Log::Dispatcher */
  type Dispatcher = (typeof Log.Dispatcher)["prototype"];
  /** Names a built-in dispatcher. @crystal Log::DispatchMode */
  type DispatchMode = (typeof Log.DispatchMode)["prototype"];
  /** What a logging block receives. @crystal Log::Emitter */
  type Emitter = (typeof Log.Emitter)["prototype"];
  /** Checks captured entries. @crystal Log::EntriesChecker */
  type EntriesChecker = (typeof Log.EntriesChecker)["prototype"];
  /** One logged event. @crystal Log::Entry */
  type Entry = (typeof Log.Entry)["prototype"];
  /** A backend that appends to a file. Crystal has no such class. */
  type FileBackend = (typeof Log.FileBackend)["prototype"];
  /** Turns an entry into text. @crystal Log::Formatter */
  type Formatter = (typeof Log.Formatter)["prototype"];
  /** Writes lines to an IO or a stream. @crystal Log::IOBackend */
  type IOBackend = (typeof Log.IOBackend)["prototype"];
  /** A formatter that writes JSON. Crystal has no such class. */
  type JSONFormat = (typeof Log.JSONFormat)["prototype"];
  /** Keeps entries in an array. @crystal Log::MemoryBackend */
  type MemoryBackend = (typeof Log.MemoryBackend)["prototype"];
  /** Keys with values. @crystal Log::Metadata */
  type Metadata = (typeof Log.Metadata)["prototype"];
  /** How much an entry matters. @crystal Log::Severity */
  type Severity = (typeof Log.Severity)["prototype"];
  /** The default formatter. @crystal Log::ShortFormat */
  type ShortFormat = (typeof Log.ShortFormat)["prototype"];
  /** A base for formatters. @crystal Log::StaticFormatter */
  type StaticFormatter = (typeof Log.StaticFormatter)["prototype"];
  /** Writes during the logging call. @crystal Log::SyncDispatcher */
  type SyncDispatcher = (typeof Log.SyncDispatcher)["prototype"];
  /** What the block of `setup` receives. @crystal Log::Configuration */
  type Configuration = Pick<Log.Builder, "bind">;

  namespace Metadata {
    /** One value in metadata. @crystal Log::Metadata::Value */
    type Value = (typeof Log.Metadata.Value)["prototype"];
  }
}
