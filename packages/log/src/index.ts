// As in Crystal, everything is reached through `Log`. The rest are the types that it mentions.
export type { Backend } from "./backends/backend.js";
export type { BroadcastBackend } from "./backends/broadcast.js";
export type { FileBackend, FileBackendOptions } from "./backends/file.js";
export type { IOBackend, IOBackendOptions } from "./backends/io.js";
export type { MemoryBackend } from "./backends/memory.js";
export type { CaptureBlock, Captured, CaptureOptions } from "./capture.js";
export type { Context } from "./context.js";
export type {
  AsyncDispatcher,
  AsyncDispatcherOptions,
  Dispatcher,
  DispatcherSpec,
  SyncDispatcher,
} from "./dispatch/dispatchers.js";
export type { DispatchMode } from "./dispatch/mode.js";
export type { EntryWriter } from "./dispatch/protocol.js";
export type { Emitter, EntryOptions, Message } from "./emitter.js";
export type { EntriesChecker, MatcherOptions, MessageMatcher } from "./entries-checker.js";
export type { Entry, TimestampOptions } from "./entry.js";
export type { FormatPattern, FormatterClass } from "./format/define.js";
export type { FormatBlock, Formatter, FormatterLike } from "./format/formatter.js";
export type { JSONFormat } from "./format/json.js";
export type { Affixes, EntryParts } from "./format/parts.js";
export type { ShortFormat } from "./format/short.js";
export type { StaticFormatter } from "./format/static.js";
export { type Builder, Log } from "./log.js";
export type { JSONValue } from "./metadata/json.js";
export type { Metadata, MetadataLike } from "./metadata/metadata.js";
export type { RawValue } from "./metadata/raw.js";
export type { MetadataValue } from "./metadata/value.js";
export type { Configuration } from "./router.js";
export type { BuilderOptions, SetupFromEnvOptions, SetupOptions } from "./setup.js";
export type { Severity, SeverityLike } from "./severity.js";
export type { LevelOption } from "./source.js";
