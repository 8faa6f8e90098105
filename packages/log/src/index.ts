export { Backend, type BackendOptions } from "./backends/backend.js";
export { BroadcastBackend } from "./backends/broadcast.js";
export { FileBackend, type FileBackendOptions } from "./backends/file.js";
export { IOBackend, type IOBackendOptions } from "./backends/io.js";
export { MemoryBackend } from "./backends/memory.js";
export type { CaptureBlock, Captured, CaptureOptions } from "./capture.js";
export { Context } from "./context.js";
export {
  AsyncDispatcher,
  type AsyncDispatcherOptions,
  DirectDispatcher,
  Dispatcher,
  type DispatcherSpec,
  SyncDispatcher,
} from "./dispatch/dispatchers.js";
export { DispatchMode } from "./dispatch/mode.js";
export type { EntryWriter } from "./dispatch/protocol.js";
export { Emitter, type EntryOptions, type Message } from "./emitter.js";
export { EntriesChecker, type MatcherOptions, type MessageMatcher } from "./entries-checker.js";
export { Entry, type TimestampOptions } from "./entry.js";
export type { FormatPattern, FormatterClass } from "./format/define.js";
export { type FormatBlock, Formatter, type FormatterLike } from "./format/formatter.js";
export { JSONFormat } from "./format/json.js";
export { type Affixes, EntryParts } from "./format/parts.js";
export { ShortFormat } from "./format/short.js";
export { StaticFormatter } from "./format/static.js";
export { Builder, Log } from "./log.js";
export type { JSONValue } from "./metadata/json.js";
export { Metadata, type MetadataLike, type MetadataOptions } from "./metadata/metadata.js";
export type { RawValue } from "./metadata/raw.js";
export { MetadataValue } from "./metadata/value.js";
export type { Configuration } from "./router.js";
export type { BuilderOptions, SetupFromEnvOptions, SetupOptions } from "./setup.js";
export { Severity, type SeverityLike } from "./severity.js";
export type { LevelOption } from "./source.js";
