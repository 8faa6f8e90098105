import { resolve } from "node:path";
import type { FileDescriptor } from "@crystal-ts/core/stdio";
import { isEnding } from "../process-end.js";
import { openForAppend } from "../sinks/open.js";
import { IOBackend, type IOBackendOptions } from "./io.js";

/** How a `FileBackend` makes its file, and writes to it. */
export interface FileBackendOptions extends IOBackendOptions {
  /** The permissions of a new file, before the umask. `0o644` by default. */
  readonly perm?: number | null | undefined;
}

/**
 * A backend that appends to a file. By default each entry is with the system before the logging
 * call returns, so it outlives even a killed process. `dispatcher: "async"` writes in batches.
 *
 * @crystal Log::IOBackend.new(File.new(path, "a"))
 * @example program
 * Log.setup("info", new Log.FileBackend("/dev/null", { formatter: Log.JSONFormat }));
 * Log.info(() => "started");
 */
export class FileBackend extends IOBackend {
  static override readonly crystalName: string = "Log::FileBackend";

  /** The file's absolute path. */
  readonly path: string;

  readonly #perm: number;
  #file: FileDescriptor;

  /** Opens the file, making it if need be, or raises `IO.Error`. */
  constructor(path: string, options: FileBackendOptions = {}) {
    const perm = options.perm ?? 0o644;
    const file = openForAppend(path, perm);
    super(file, { formatter: options.formatter, dispatcher: options.dispatcher ?? "sync" });
    this.path = resolve(path);
    this.#perm = perm;
    this.#file = file;
  }

  /** Opens `path` anew, after a tool such as logrotate has moved the file away. */
  reopen(): void {
    const old = this.#file;
    this.#file = openForAppend(this.path, this.#perm);
    this.io = this.#file;
    old.close();
  }

  /** Writes what is queued, and closes the file. */
  override close(): void | Promise<void> {
    const written = super.close();
    // Later exit listeners may still log, and the system is about to close the file anyway.
    if (!isEnding()) this.#file.close();
    return written;
  }
}
