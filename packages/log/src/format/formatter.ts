import { ArgumentError, type IO, inspect, Output } from "@crystal-ts/core";
import type { Entry } from "../entry.js";

/** Writes an entry, with no final newline. `io.print(a, b)` is Crystal's `io << a << b`. */
export type FormatBlock = (entry: Entry, io: Output) => unknown;

/** A formatter, or the block to make one from. */
export type FormatterLike = Formatter | FormatBlock;

/**
 * Turns an entry into text. Any object or class with a `format` method is one.
 * @crystal Log::Formatter
 */
export interface Formatter {
  /**
   * Writes the entry, with no final newline.
   * @crystal Log::Formatter#format
   */
  format(entry: Entry, io: IO): void;
}

/**
 * Makes a formatter from a block.
 *
 * @crystal Log::Formatter.new
 * @example
 * const formatter = new Log.Formatter((entry, io) => io.print(entry.severity, ": ", entry.message));
 * const entry = new Log.Entry("", "warn", "low disk", Log.Metadata.empty, null);
 * buildString((io) => formatter.format(entry, io)); // => "Warn: low disk"
 */
export const Formatter: {
  new (block: FormatBlock): Formatter;
  readonly prototype: Formatter;
} = class ProcFormatter {
  static readonly crystalName: string = "Log::ProcFormatter";
  readonly #block: FormatBlock;

  constructor(block: FormatBlock) {
    this.#block = block;
  }

  format(entry: Entry, io: IO): void {
    this.#block(entry, toOutput(io));
  }
};

export function toFormatter(formatter: FormatterLike): Formatter {
  if (typeof (formatter as Formatter | null)?.format === "function") return formatter as Formatter;
  if (typeof formatter === "function") return new Formatter(formatter);
  throw new ArgumentError(
    `A log formatter must have a format method, which ${inspect(formatter)} lacks`,
  );
}

class Forwarder extends Output {
  readonly #io: IO;

  constructor(io: IO) {
    super();
    this.#io = io;
  }

  write(text: string): unknown {
    return this.#io.write(text);
  }
}

/** `io` with `print` and `puts`. */
export function toOutput(io: IO): Output {
  return io instanceof Output ? io : new Forwarder(io);
}
