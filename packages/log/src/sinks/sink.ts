import type { Writable } from "node:stream";
import { encodeUtf8, type IO, IOError } from "@crystal-ts/core";
import { hasMethod } from "@crystal-ts/core/internal";
import { FileDescriptor, STDERR, STDOUT } from "@crystal-ts/core/stdio";
import { reportFailure, reportRejection } from "../report.js";
import { FileStreamSink, isPlainFileStream } from "./file-stream.js";

/** The surest way to get text out through an IO. */
export interface Sink {
  /** Whether lines may be joined. An unknown IO may take each write for one entry. */
  readonly takesBatches: boolean;
  /** Whether it puts writes off by itself. */
  readonly hasQueue?: boolean;
  /** Writes and flushes. */
  write(text: string): void;
}

// Backends that share a stream share its sink, for one order of lines and one set of listeners.
const sinks = /* @__PURE__ */ new WeakMap<IO, Sink>();

export function sinkFor(io: IO): Sink {
  const sink = sinks.get(io) ?? newSink(io);
  sinks.set(io, sink);
  return sink;
}

function newSink(io: IO): Sink {
  if (io instanceof FileDescriptor)
    return { takesBatches: true, write: (text) => writeOut(io, text) };
  if (!isNodeStream(io)) return { takesBatches: false, write: (text) => writeAndFlush(io, text) };
  const { fd } = io as { fd?: unknown };
  if (fd === 1 && io === process.stdout) return standardSink(io, STDOUT);
  if (fd === 2 && io === process.stderr) return standardSink(io, STDERR);
  // With no listener at all, a failing stream would end the process.
  io.on("error", (error) => io.listenerCount("error") === 1 && reportFailure(error));
  return isPlainFileStream(io) ? new FileStreamSink(io) : streamSink(io);
}

function isNodeStream(io: IO): io is Writable {
  return "writableEnded" in io && hasMethod(io, "on");
}

function writeOut(file: FileDescriptor, text: string): void {
  file.write(text);
  file.flush();
}

function writeAndFlush(io: IO, text: string): void {
  if (text !== "") reportRejection(io.write(text));
  if (hasMethod(io, "flush")) reportRejection(io.flush());
}

/** Node queues what a full pipe refuses, without limit, and drops it at exit. This blocks. */
function standardSink(stream: Writable, descriptor: FileDescriptor): Sink {
  // A `write` of its own was put there to capture output, by a test for instance.
  const isCaptured = (): boolean => stream.write !== Object.getPrototypeOf(stream).write;
  return {
    get takesBatches(): boolean {
      return !isCaptured();
    },
    write: (text) => writeAndFlush(isCaptured() ? stream : descriptor, text),
  };
}

function streamSink(stream: Writable): Sink {
  return {
    takesBatches: false,
    hasQueue: true,
    write(text: string): void {
      if (stream.writableEnded || stream.destroyed) throw new IOError("Closed stream");
      if (text === "") return;
      // A stream would turn each invalid byte into U+FFFD.
      stream.write(text.isWellFormed() ? text : encodeUtf8(text));
    },
  };
}
