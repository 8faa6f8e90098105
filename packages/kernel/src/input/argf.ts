import { IOError } from "@crystal-ts/core";
import { ARGV } from "../constants.js";
import { Input } from "./input.js";
import { openFile } from "./open.js";
import { ReadBuffer } from "./read-buffer.js";
import type { Source } from "./source.js";
import { STDIN } from "./stdin.js";

/** Files one after another, each taken from `paths` when its turn comes. */
class FileChain implements Source {
  path: string | undefined;
  readonly #paths: string[];
  #current: Source | null = null;

  constructor(paths: string[]) {
    this.#paths = paths;
  }

  read(target: Uint8Array, offset: number): number {
    for (;;) {
      const count = this.#readCurrent(target, offset);
      if (count !== 0) return count;
      this.close();
      const path = this.#paths.shift();
      if (path === undefined) return 0;
      this.path = path;
      this.#current = openFile(path);
    }
  }

  async wait(signal: AbortSignal | null | undefined): Promise<void> {
    await this.#current?.wait(signal);
  }

  close(): void {
    this.#current?.close();
    this.#current = null;
  }

  /** A file that fails, as a directory does, is given up, so that the next can be read. */
  #readCurrent(target: Uint8Array, offset: number): number {
    try {
      return this.#current?.read(target, offset) ?? 0;
    } catch (error) {
      this.close();
      throw error;
    }
  }
}

/**
 * The type of `ARGF`. Make one to read other files the same way.
 * @crystal IO::ARGF
 */
export class ArgumentFiles extends Input {
  static readonly crystalName: string = "IO::ARGF";
  readonly #argv: string[];
  readonly #stdin: Input;
  readonly #files: FileChain;
  readonly #fileBuffer = new ReadBuffer(() => this.#files);
  #buffer: ReadBuffer | undefined;

  /**
   * Reads the files in `argv`, or `stdin` if that is empty at the first read.
   * @crystal IO::ARGF.new
   */
  constructor(argv: string[], stdin: Input = STDIN) {
    super();
    this.#argv = argv;
    this.#stdin = stdin;
    this.#files = new FileChain(argv);
  }

  /** @internal */
  buffer(): ReadBuffer {
    this.#buffer ??= this.#argv.length === 0 ? this.#stdin.buffer() : this.#fileBuffer;
    return this.#buffer;
  }

  /**
   * The file being read or about to be, or `"-"` for standard input.
   * @crystal IO::ARGF#path
   */
  get path(): string {
    return this.#files.path ?? this.#argv[0] ?? "-";
  }

  /**
   * Closes the file being read, for when reading stops early. Standard input stays open.
   * @crystal IO#close
   */
  close(): void {
    this.#fileBuffer.close();
  }

  /**
   * Always raises `IO.Error`.
   * @crystal IO::ARGF#write
   */
  write(_data: string | Uint8Array): never {
    throw new IOError("Can't write to ARGF");
  }
}

/**
 * The files named in `ARGV`, read as one stream, or `STDIN` when there are none. A file that cannot
 * be opened raises `FileError` when its turn comes, and the next read goes on with the one after.
 *
 * @crystal ARGF
 * @example program
 * for await (const line of ARGF.eachLine()) puts(`${ARGF.path}: ${line}`);
 */
export const ARGF: ArgumentFiles = /* @__PURE__ */ new ArgumentFiles(ARGV);
