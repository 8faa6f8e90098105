import type { IO } from "@crystal-ts/core";
import { isTerminal, referencePrefix, writeOrReturn } from "@crystal-ts/core/internal";
import { Input } from "./input.js";
import type { LineArguments } from "./lines.js";
import { openStandardInput } from "./open.js";
import { ReadBuffer } from "./read-buffer.js";

/**
 * The type of `STDIN`.
 * @crystal IO::FileDescriptor
 */
export class StandardInput extends Input {
  static readonly crystalName: string = "IO::FileDescriptor";

  /** @internal */
  static readonly instance: StandardInput = new StandardInput();

  /**
   * The system's number for it.
   * @crystal IO::FileDescriptor#fd
   */
  readonly fd: number = 0;

  readonly #buffer = new ReadBuffer(() => openStandardInput(`${referencePrefix(this)}>`));

  private constructor() {
    super();
  }

  /** @internal */
  buffer(): ReadBuffer {
    return this.#buffer;
  }

  /**
   * Whether input comes from a terminal.
   * @crystal IO::FileDescriptor#tty?
   */
  isTty(): boolean {
    return !this.isClosed() && isTerminal(this.fd);
  }

  /**
   * Stops reading. From then on a read raises `IO.Error`, in a fiber that is waiting too.
   * @crystal IO::FileDescriptor#close
   */
  close(): void {
    this.#buffer.close();
  }

  /**
   * Whether `close` was called.
   * @crystal IO::FileDescriptor#closed?
   */
  isClosed(): boolean {
    return this.#buffer.isClosed;
  }

  /**
   * The class and descriptor.
   * @crystal IO::FileDescriptor#inspect
   */
  override inspect(): string;
  override inspect(io: IO): void;
  override inspect(io?: IO): string | undefined {
    return writeOrReturn(`#<IO::FileDescriptor:${this.isClosed() ? "(closed)" : " fd=0"}>`, io);
  }
}

/**
 * Standard input. It reads ahead, so use either this or `process.stdin`.
 *
 * @crystal STDIN
 * @example program
 * puts((await STDIN.getsToEnd()).toUpperCase());
 */
export const STDIN: StandardInput = StandardInput.instance;

/**
 * The next line of `STDIN`, or `null` at its end.
 *
 * @crystal gets
 * @example program
 * puts(`Hello, ${(await gets()) ?? "nobody"}`);
 */
export function gets(...args: LineArguments): Promise<string | null> {
  return STDIN.gets(...args);
}

/**
 * Like `gets`, but raises `IO.EOFError` at the end.
 * @crystal read_line
 */
export function readLine(...args: LineArguments): Promise<string> {
  return STDIN.readLine(...args);
}
