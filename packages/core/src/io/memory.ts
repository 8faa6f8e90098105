import { bytesize, decodeUtf8, encodeUtf8, isValidEncoding } from "../text/utf8.js";
import { type IO, writeOrReturn } from "./io.js";
import { Output } from "./output.js";

/**
 * An IO that collects what is written to it.
 *
 * @crystal IO::Memory
 * @example
 * const io = new IO.Memory();
 * io.puts(1, null, "two");
 * io.toString(); // => "1\n\ntwo\n"
 */
export class MemoryIO extends Output {
  static readonly crystalName: string = "IO::Memory";
  #text = "";

  /**
   * Appends text or UTF-8 bytes.
   * @crystal IO::Memory#write
   */
  write(data: string | Uint8Array): void {
    this.#text += typeof data === "string" ? data : decodeUtf8(data);
  }

  /**
   * The number of bytes held.
   * @crystal IO::Memory#size
   */
  get size(): number {
    return bytesize(this.#text);
  }

  /**
   * Whether nothing is held.
   * @crystal IO::Memory#empty?
   */
  isEmpty(): boolean {
    return this.#text === "";
  }

  /**
   * Forgets what was written.
   * @crystal IO::Memory#clear
   */
  clear(): void {
    this.#text = "";
  }

  /**
   * A copy of the bytes held.
   * @crystal IO::Memory#to_slice
   */
  toSlice(): Uint8Array {
    return encodeUtf8(this.#text);
  }

  /**
   * The text held.
   * @crystal IO::Memory#to_s
   */
  override toString(): string;
  override toString(io: IO): void;
  override toString(io?: IO): string | undefined {
    return writeOrReturn(rejoinBytes(this.#text), io);
  }
}

/**
 * The text that a block writes.
 *
 * @crystal String.build
 * @example
 * buildString((io) => io.print("x = ", 1.5)); // => "x = 1.5"
 */
export function buildString(block: (io: MemoryIO) => unknown): string {
  const io = new MemoryIO();
  block(io);
  return io.toString();
}

/** Bytes that were invalid when written apart may form a character side by side. */
function rejoinBytes(text: string): string {
  return isValidEncoding(text) ? text : decodeUtf8(encodeUtf8(text));
}
