import { errorCode, fileSystem, systemError } from "@crystal-ts/core/internal";
import { sleep } from "@crystal-ts/fiber";
import { type Source, WOULD_BLOCK } from "./source.js";

const RETRY_SECONDS = 0.001;

/** Reads a descriptor directly, so that, as in Crystal, reading a file switches no fiber. */
export class FileSource implements Source {
  readonly #fd: number;
  readonly #name: string;

  constructor(fd: number, name: string) {
    this.#fd = fd;
    this.#name = name;
  }

  read(target: Uint8Array, offset: number): number {
    try {
      return fileSystem().readSync(this.#fd, target, offset, target.length - offset, null);
    } catch (error) {
      if (errorCode(error) === "EAGAIN") return WOULD_BLOCK;
      // How Windows reports the end of a pipe.
      if (errorCode(error) === "EOF") return 0;
      throw systemError(`read (${this.#name})`, error);
    }
  }

  wait(signal: AbortSignal | null | undefined): Promise<void> {
    return sleep(RETRY_SECONDS, { signal });
  }

  close(): void {
    fileSystem().closeSync(this.#fd);
  }
}
