import { ArgumentError, type CharLike, EOFError, Reference } from "@crystal-ts/core";
import type { WaitOptions } from "@crystal-ts/fiber";
import { nextByte, nextChar } from "./characters.js";
import { forEach, Items, type Next } from "./each.js";
import {
  everything,
  type LineArguments,
  type LineOptions,
  lineAttempt,
  lineOptions,
} from "./lines.js";
import { type Attempt, MORE, type ReadBuffer } from "./read-buffer.js";

const DEFAULT_LINE = /* @__PURE__ */ lineAttempt({});

/**
 * The reading methods of `STDIN` and `ARGF`. Other fibers run only while there is nothing to read.
 * Text is UTF-8, in which an invalid byte is kept as the lone surrogate U+DC00 + byte.
 * It is a type for parameters, and not a class to extend.
 *
 * @crystal IO
 */
export abstract class Input extends Reference {
  /** @internal */
  abstract buffer(): ReadBuffer;

  /**
   * The next line, or `null` at the end. An empty line is falsy here, so compare with `null`.
   * @crystal IO#gets
   */
  async gets(...args: LineArguments): Promise<string | null> {
    if (args.length === 0) return this.buffer().take(DEFAULT_LINE);
    const options = lineOptions(args);
    return this.#take(lineAttempt(options), options);
  }

  /**
   * Like `gets`, but raises `IO.EOFError` at the end.
   * @crystal IO#read_line
   */
  async readLine(...args: LineArguments): Promise<string> {
    const line = await this.gets(...args);
    if (line === null) throw new EOFError();
    return line;
  }

  /**
   * The remaining lines, for `for await`. Leaving that loop early loses no input.
   * @crystal IO#each_line
   */
  eachLine(...args: LineArguments): AsyncIterableIterator<string>;
  /**
   * Calls the block with each remaining line, and awaits it if it is async.
   * @crystal IO#each_line
   */
  eachLine(block: (line: string) => unknown): Promise<void>;
  /**
   * The same, with a delimiter, a limit or options.
   * @crystal IO#each_line
   */
  eachLine(
    how: string | CharLike | number | LineOptions | boolean,
    block: (line: string) => unknown,
  ): Promise<void>;
  /** @crystal IO#each_line */
  eachLine(
    how: string | CharLike | number,
    options: LineOptions | boolean,
    block: (line: string) => unknown,
  ): Promise<void>;
  eachLine(...args: unknown[]): AsyncIterableIterator<string> | Promise<void> {
    return this.#each(args, (rest) => {
      const options = lineOptions(rest);
      const attempt = lineAttempt(options);
      if (options.delimiter === "" || options.limit === 0) {
        throw new ArgumentError("An empty delimiter or a limit of 0 would give lines without end");
      }
      return () => this.#take(attempt, options);
    });
  }

  /**
   * All the remaining text.
   * @crystal IO#gets_to_end
   */
  async getsToEnd(options?: WaitOptions): Promise<string> {
    return this.#take(everything, options);
  }

  /**
   * All the remaining bytes.
   * @crystal IO#getb_to_end
   */
  async getbToEnd(options?: WaitOptions): Promise<Uint8Array> {
    return this.#take(
      (buffer, isLast) => (isLast ? new Uint8Array(buffer.takeBytes(buffer.size)) : MORE),
      options,
    );
  }

  /**
   * Exactly `bytesize` bytes as text, or `IO.EOFError`.
   * @crystal IO#read_string
   */
  async readString(bytesize: number, options?: WaitOptions): Promise<string> {
    if (!Number.isInteger(bytesize) || bytesize < 0) {
      throw new ArgumentError(`Invalid bytesize: ${bytesize}`);
    }
    return this.#take((buffer, isLast) => {
      if (buffer.size >= bytesize) return buffer.takeText(bytesize);
      if (!isLast) return MORE;
      buffer.takeBytes(buffer.size);
      throw new EOFError();
    }, options);
  }

  /**
   * Fills the start of `slice` with what is at hand, and gives the count: 0 at the end.
   * @crystal IO#read
   */
  async read(slice: Uint8Array, options?: WaitOptions): Promise<number> {
    return this.#take((buffer, isLast) => {
      if (buffer.size === 0 && slice.length > 0 && !isLast) return MORE;
      const bytes = buffer.takeBytes(slice.length);
      slice.set(bytes);
      return bytes.length;
    }, options);
  }

  /**
   * The next byte, or `null` at the end.
   * @crystal IO#read_byte
   */
  async readByte(options?: WaitOptions): Promise<number | null> {
    return this.#take(nextByte, options);
  }

  /**
   * The next character as a string, or `null` at the end. Invalid UTF-8 raises
   * `InvalidByteSequenceError`.
   * @crystal IO#read_char
   */
  async readChar(options?: WaitOptions): Promise<string | null> {
    return this.#take(nextChar, options);
  }

  /**
   * The remaining bytes, for `for await`.
   * @crystal IO#each_byte
   */
  eachByte(options?: WaitOptions): AsyncIterableIterator<number>;
  /**
   * Calls the block with each remaining byte.
   * @crystal IO#each_byte
   */
  eachByte(block: (byte: number) => unknown): Promise<void>;
  /** @crystal IO#each_byte */
  eachByte(options: WaitOptions, block: (byte: number) => unknown): Promise<void>;
  eachByte(...args: unknown[]): AsyncIterableIterator<number> | Promise<void> {
    return this.#each(args, (rest) => () => this.#take(nextByte, rest[0] as WaitOptions));
  }

  /**
   * The remaining characters, as `readChar` gives them, for `for await`.
   * @crystal IO#each_char
   */
  eachChar(options?: WaitOptions): AsyncIterableIterator<string>;
  /**
   * Calls the block with each remaining character.
   * @crystal IO#each_char
   */
  eachChar(block: (char: string) => unknown): Promise<void>;
  /** @crystal IO#each_char */
  eachChar(options: WaitOptions, block: (char: string) => unknown): Promise<void>;
  eachChar(...args: unknown[]): AsyncIterableIterator<string> | Promise<void> {
    return this.#each(args, (rest) => () => this.#take(nextChar, rest[0] as WaitOptions));
  }

  #take<T>(attempt: Attempt<T>, options: WaitOptions | undefined): T | Promise<T> {
    return this.buffer().take(attempt, options?.signal);
  }

  #each<T>(
    args: unknown[],
    reader: (rest: unknown[]) => Next<T>,
  ): AsyncIterableIterator<T> | Promise<void> {
    const block = args.at(-1);
    if (typeof block !== "function") return new Items(reader(args));
    return forEach(reader(args.slice(0, -1)), block as (item: T) => unknown);
  }
}
