import { Buffer } from "node:buffer";
import { ArgumentError } from "../errors.js";
import { IOError } from "../io/errors.js";
import { type IO, writeOrReturn } from "../io/io.js";
import { Output } from "../io/output.js";
import { encodeUtf8 } from "../text/utf8.js";
import { fileSystem } from "./file-system.js";
import { cancelFlushAtExit, flushAtExit, isExiting } from "./flush-at-exit.js";
import { endOnBrokenPipe } from "./program-end.js";
import { errorCode, systemError } from "./system-error.js";
import { isTerminal } from "./terminal.js";
import { writeFully } from "./write-fully.js";

const DEFAULT_BUFFER_SIZE = 32768;
const MAX_BYTES_PER_UNIT = 3;
const NEWLINE = 0x0a;

/** How a `FileDescriptor` buffers at first. */
export interface FileDescriptorOptions {
  /** Whether nothing is buffered. By default, true for a terminal only. */
  readonly sync?: boolean | null | undefined;
  /** Whether each finished line is written at once. False by default. */
  readonly flushOnNewline?: boolean | null | undefined;
}

/**
 * Buffered output to an open file descriptor. Writes are synchronous, and whatever is still in the
 * buffer is written when the process ends.
 *
 * @crystal IO::FileDescriptor
 * @example program
 * import { FileDescriptor } from "@crystal-ts/core/stdio";
 *
 * const out = new FileDescriptor(1);
 * out.puts("held back until the flush");
 * out.flush();
 */
export class FileDescriptor extends Output {
  static readonly crystalName: string = "IO::FileDescriptor";

  /**
   * The system's number for the open file.
   * @crystal IO::FileDescriptor#fd
   */
  readonly fd: number;

  /**
   * Whether each finished line is written at once.
   * @crystal IO::Buffered#flush_on_newline=
   */
  flushOnNewline: boolean;

  #sync: boolean | undefined;
  #bufferSize = DEFAULT_BUFFER_SIZE;
  #buffer: Buffer | undefined;
  #buffered = 0;
  #closed = false;
  #isBroken = false;

  constructor(fd: number, options: FileDescriptorOptions = {}) {
    super();
    this.fd = fd;
    this.#sync = options.sync ?? undefined;
    this.flushOnNewline = options.flushOnNewline ?? false;
  }

  /**
   * Whether every write goes straight to the system. Turning it on flushes.
   * @crystal IO::Buffered#sync=
   */
  get sync(): boolean {
    this.#sync ??= this.isTty();
    return this.#sync;
  }

  set sync(sync: boolean) {
    if (sync) this.flush();
    this.#sync = sync;
  }

  /**
   * The most bytes held back. It cannot change once the buffer has been used.
   * @crystal IO::Buffered#buffer_size
   */
  get bufferSize(): number {
    return this.#bufferSize;
  }

  set bufferSize(size: number) {
    if (!Number.isInteger(size) || size < 0)
      throw new ArgumentError(`Invalid buffer_size: ${size}`);
    if (this.#buffer !== undefined && size !== this.#bufferSize) {
      throw new ArgumentError("Cannot change buffer_size after buffers have been allocated");
    }
    this.#bufferSize = size;
  }

  /**
   * The value of `sync`.
   * @crystal IO::Buffered#sync?
   */
  isSync(): boolean {
    return this.sync;
  }

  /**
   * The value of `flushOnNewline`.
   * @crystal IO::Buffered#flush_on_newline?
   */
  isFlushOnNewline(): boolean {
    return this.flushOnNewline;
  }

  /**
   * Whether this is a terminal.
   * @crystal IO::FileDescriptor#tty?
   */
  isTty(): boolean {
    return !this.#closed && isTerminal(this.fd);
  }

  /**
   * Whether `close` was called.
   * @crystal IO::FileDescriptor#closed?
   */
  isClosed(): boolean {
    return this.#closed;
  }

  /**
   * Writes bytes, or text as UTF-8 with its invalid bytes put back.
   * @crystal IO#write, IO#write_string
   */
  write(data: string | Uint8Array): void {
    if (this.#closed) throw new IOError("Closed stream");
    const chunk = typeof data === "string" && !data.isWellFormed() ? encodeUtf8(data) : data;
    if (this.sync) this.#emit(chunk);
    else if (this.flushOnNewline) this.#emitLines(chunk);
    else this.#hold(chunk);
  }

  /**
   * Writes one byte.
   * @crystal IO#write_byte
   */
  writeByte(byte: number): void {
    this.write(Uint8Array.of(byte));
  }

  /**
   * Hands what is buffered to the system.
   * @crystal IO::Buffered#flush
   */
  flush(): this {
    if (this.#buffer === undefined || this.#buffered === 0) return this;
    const bytes = this.#buffer.subarray(0, this.#buffered);
    this.#buffered = 0;
    cancelFlushAtExit(this);
    this.#emit(bytes);
    return this;
  }

  /**
   * Flushes, and closes the descriptor. Closing again does nothing.
   * @crystal IO::Buffered#close
   */
  close(): void {
    if (this.#closed) return;
    this.#closed = true;
    try {
      this.flush();
    } finally {
      this.#release();
    }
  }

  /**
   * The class and descriptor.
   * @crystal IO::FileDescriptor#inspect
   */
  override inspect(): string;
  override inspect(io: IO): void;
  override inspect(io?: IO): string | undefined {
    const state = this.#closed ? "(closed)" : ` fd=${this.fd}`;
    return writeOrReturn(`#<IO::FileDescriptor:${state}>`, io);
  }

  #emitLines(chunk: string | Uint8Array): void {
    const isText = typeof chunk === "string";
    const end = 1 + (isText ? chunk.lastIndexOf("\n") : chunk.lastIndexOf(NEWLINE));
    if (end === chunk.length && this.#buffered === 0) {
      this.#emit(chunk);
      return;
    }
    if (end > 0) {
      this.#hold(chunk.slice(0, end));
      this.flush();
    }
    this.#hold(chunk.slice(end));
  }

  #hold(chunk: string | Uint8Array): void {
    if (chunk.length === 0) return;
    const isText = typeof chunk === "string";
    const mostBytes = isText ? chunk.length * MAX_BYTES_PER_UNIT : chunk.length;
    if (this.#buffered + mostBytes > this.#bufferSize) this.flush();
    if (mostBytes > this.#bufferSize || (this.#buffered === 0 && !flushAtExit(this))) {
      this.#emit(chunk);
      return;
    }
    this.#buffer ??= Buffer.allocUnsafeSlow(this.#bufferSize);
    if (!isText) this.#buffer.set(chunk, this.#buffered);
    this.#buffered += isText ? this.#buffer.write(chunk, this.#buffered) : chunk.length;
  }

  #emit(chunk: string | Uint8Array): void {
    try {
      if (chunk.length > 0) writeFully(this.fd, chunk);
    } catch (error) {
      if (!this.#lostItsReader(error)) throw systemError(`write (${this})`, error);
      // What the exit handlers still print is dropped.
      if (this.#isBroken || isExiting()) return;
      this.#isBroken = true;
      endOnBrokenPipe();
    }
  }

  #lostItsReader(error: unknown): boolean {
    const code = errorCode(error);
    return (this.fd === 1 || this.fd === 2) && (code === "EPIPE" || code === "ECONNRESET");
  }

  #release(): void {
    try {
      fileSystem().closeSync(this.fd);
    } catch (error) {
      throw systemError(`Error closing file (${this})`, error);
    }
  }
}
