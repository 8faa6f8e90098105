import type { WriteStream } from "node:fs";
import type { Writable } from "node:stream";
import { IOError } from "@crystal-ts/core";
import { fileSystem } from "@crystal-ts/core/internal";
import { FileDescriptor } from "@crystal-ts/core/stdio";
import { type Backlog, canDefer, flushAll, track, untrack } from "../process-end.js";
import { reporting } from "../report.js";
import { openForAppend } from "./open.js";

/** How much text may wait for a stream to open, or to finish its own writes. */
const MAX_HELD_LENGTH = 1 << 20;

/** `fs.WriteStream`, with the fields that Node sets from its options. */
interface FileStream extends WriteStream {
  fd: number | null;
  flags?: string | number;
  mode?: number;
  start?: number;
}

/** Whether writing to the stream's file is all the same as writing to the stream. */
export function isPlainFileStream(stream: Writable): stream is FileStream {
  if (Object.getPrototypeOf(stream) !== fileSystem().WriteStream.prototype) return false;
  const { start, flags, pending } = stream as FileStream;
  if (start !== undefined || Object.hasOwn(stream, "write") || hasOwnFileSystem(stream))
    return false;
  // Under other flags, such as "wx", only the stream's own attempt can tell if the file is ours.
  return !pending || /^[wa]\+?$/.test(String(flags));
}

/** With the `fs` option, a stream's path and descriptor may mean nothing to the system. */
function hasOwnFileSystem(stream: Writable): boolean {
  const hidden = new Map(
    Object.getOwnPropertySymbols(stream).map((key) => [key.description, Reflect.get(stream, key)]),
  );
  const fs = fileSystem();
  return (hidden.get("kFs") ?? fs) !== fs && hidden.get("kHandle") == null;
}

/**
 * Writes straight to the file behind an `fs.WriteStream`. The stream's own buffer would grow
 * without limit while the program is busy, and be lost at exit.
 */
export class FileStreamSink implements Backlog {
  readonly takesBatches = true;
  readonly #stream: FileStream;
  #file: FileDescriptor | null = null;
  #held = "";

  constructor(stream: FileStream) {
    this.#stream = stream;
    if (stream.pending && !stream.destroyed) truncateEarly(stream);
    // Entries logged before `stream.end()` must be in the file when it finishes.
    stream.once("prefinish", flushAll);
  }

  write(text: string): void {
    const stream = this.#stream;
    if (stream.destroyed) throw new IOError("Closed stream");
    const wasHolding = this.#held !== "";
    this.#held += text;
    const isBusy = stream.pending || stream.writableLength > 0;
    if (!isBusy || this.#held.length >= MAX_HELD_LENGTH || !canDefer()) this.flushForExit();
    else if (!wasHolding) this.#waitForStream();
  }

  flush(): undefined {
    reporting(() => this.flushForExit());
  }

  flushForExit(): void {
    const text = this.#takeHeld();
    if (text === "") return;
    this.#file ??= this.#open();
    this.#file.write(text);
  }

  #waitForStream(): void {
    track(this);
    if (this.#stream.writableEnded) return;
    // An empty write calls back once the file is open and all earlier writes are done.
    this.#stream.write("", (error) => void (error ? this.#takeHeld() : this.flush()));
  }

  #takeHeld(): string {
    const text = this.#held;
    this.#held = "";
    untrack(this);
    return text;
  }

  #open(): FileDescriptor {
    const stream = this.#stream;
    if (stream.fd !== null) return new FileDescriptor(stream.fd, { sync: true });
    const file = openForAppend(stream.path, stream.mode);
    stream.once("close", () => reporting(() => file.close()));
    return file;
  }
}

/** A stream opens its file on a later tick. Emptying it then would wipe what was logged by then. */
function truncateEarly(stream: FileStream): void {
  if (stream.flags !== "w" && stream.flags !== "w+") return;
  const { closeSync, openSync } = fileSystem();
  try {
    closeSync(openSync(stream.path, stream.flags, stream.mode));
    stream.flags = stream.flags.replace("w", "a");
  } catch {
    // The stream will meet the same error, and emit it.
  }
}
