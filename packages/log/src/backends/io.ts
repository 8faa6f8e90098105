import { ArgumentError, decodeUtf8, type IO, inspect, Output } from "@crystal-ts/core";
import { isIO, isPlainObject } from "@crystal-ts/core/internal";
import { STDOUT } from "@crystal-ts/core/stdio";
import type { DispatcherSpec } from "../dispatch/dispatchers.js";
import { END_BATCH, NEVER_DEFER, WRITE_IN_BATCH } from "../dispatch/protocol.js";
import type { Entry } from "../entry.js";
import { type Formatter, type FormatterLike, toFormatter } from "../format/formatter.js";
import { ShortFormat } from "../format/short.js";
import { type Sink, sinkFor } from "../sinks/sink.js";
import { Backend } from "./backend.js";

/** How much text is gathered for one system call. */
const BATCH_LENGTH = 16_384;

/** How and when an `IOBackend` writes. */
export interface IOBackendOptions {
  /** `Log.ShortFormat` by default. */
  readonly formatter?: FormatterLike | null | undefined;
  /** `"async"` by default, and `"sync"` for a `FileBackend`. */
  readonly dispatcher?: DispatcherSpec | null | undefined;
}

/**
 * A backend that writes a line for each entry to standard output, a Node stream or any other IO.
 *
 * @crystal Log::IOBackend
 * @example program
 * Log.setup("debug", new Log.IOBackend(process.stdout, { formatter: Log.JSONFormat }));
 * Log.debug(() => "one JSON object a line");
 */
export class IOBackend extends Backend {
  static override readonly crystalName: string = "Log::IOBackend";
  #io: IO;
  #sink: Sink;
  #formatter: Formatter;
  #batch = "";

  /**
   * The IO is standard output by default.
   * @crystal Log::IOBackend.new
   */
  constructor(io?: IO | null, options?: IOBackendOptions);
  constructor(options: IOBackendOptions & { readonly io?: IO | null | undefined });
  constructor(first?: IO | IOBackendOptions | null, second: IOBackendOptions = {}) {
    const options: IOBackendOptions & { io?: unknown } =
      isPlainObject(first) && !isIO(first) ? first : { ...second, io: first };
    super(options.dispatcher);
    this.#io = checkIO(options.io ?? STDOUT);
    this.#sink = sinkFor(this.#io);
    this.#formatter = toFormatter(options.formatter ?? ShortFormat);
  }

  /**
   * Where the lines go.
   * @crystal Log::IOBackend#io, Log::IOBackend#io=
   */
  get io(): IO {
    return this.#io;
  }

  set io(io: IO) {
    this.#io = checkIO(io);
    this.#sink = sinkFor(io);
  }

  /**
   * What turns an entry into text.
   * @crystal Log::IOBackend#formatter, Log::IOBackend#formatter=
   */
  get formatter(): Formatter {
    return this.#formatter;
  }

  set formatter(formatter: FormatterLike) {
    this.#formatter = toFormatter(formatter);
  }

  /**
   * Writes the entry and a newline, and flushes.
   * @crystal Log::IOBackend#write
   */
  write(entry: Entry): void {
    if (this.format === ownFormat) {
      this.#sink.write(this.#line(entry));
      return;
    }
    // A subclass's `format` writes to `io` itself, so the newline must go the same way.
    this.format(entry);
    this.#io.write("\n");
    this.#sink.write("");
  }

  /**
   * Writes the entry with no newline.
   * @crystal Log::IOBackend#format
   */
  format(entry: Entry): void {
    this.#formatter.format(entry, this.#io);
  }

  /** @internal */
  get [NEVER_DEFER](): boolean {
    return this.#sink.hasQueue === true;
  }

  /** @internal */
  [WRITE_IN_BATCH](entry: Entry): unknown {
    const isUnchanged = this.write === ownWrite && this.format === ownFormat;
    if (!isUnchanged || !this.#sink.takesBatches) return this.write(entry);
    this.#batch += this.#line(entry);
    return this.#batch.length >= BATCH_LENGTH ? this[END_BATCH]() : undefined;
  }

  /** @internal */
  [END_BATCH](): void {
    const text = this.#batch;
    this.#batch = "";
    if (text !== "") this.#sink.write(text);
  }

  /** Made whole before any is written, so that a failing formatter leaves no half line. */
  #line(entry: Entry): string {
    const line = new Line();
    this.#formatter.format(entry, line);
    return `${line.text}\n`;
  }
}

/** Cheaper than `IO.Memory`, which searches its text for invalid bytes. */
class Line extends Output {
  text = "";

  write(data: string | Uint8Array): void {
    this.text += typeof data === "string" ? data : decodeUtf8(data);
  }
}

const { write: ownWrite, format: ownFormat } = IOBackend.prototype;

function checkIO(io: unknown): IO {
  if (isIO(io)) return io;
  throw new ArgumentError(`A log's IO must have a write method, which ${inspect(io)} lacks`);
}
