import type { Readable } from "node:stream";
import { systemError } from "@crystal-ts/core/internal";
import { waitFor } from "@crystal-ts/fiber/internal";
import { FileSource } from "./file-source.js";
import { type Source, WOULD_BLOCK } from "./source.js";

/** A Node stream over a pipe, socket or terminal has such a handle. Bun's has none. */
interface SystemStream extends Readable {
  _handle?: { setBlocking?(isBlocking: boolean): number } | null;
}

/**
 * A pipe, socket or terminal. What has already arrived is read directly, which switches no fiber.
 * The stream flows only while a fiber waits: at other times it must not keep the process alive,
 * or take input that is meant for a child process.
 */
export class StreamSource implements Source {
  readonly #stream: SystemStream;
  readonly #direct: FileSource;
  readonly #name: string;
  readonly #chunks: Uint8Array[] = [];
  readonly #waiters = new Set<() => void>();
  #failure: unknown = null;

  constructor(stream: Readable, fd: number, name: string) {
    this.#stream = stream;
    this.#direct = new FileSource(fd, name);
    this.#name = name;
    stream.on("end", () => this.#wake());
    stream.on("close", () => this.#wake());
    stream.on("error", (error) => {
      this.#failure = error;
      this.#wake();
    });
  }

  read(target: Uint8Array, offset: number): number {
    const stream = this.#stream;
    if (this.#chunks.length === 0 && stream.readableLength > 0) this.#collectBuffered();
    const chunk = this.#chunks.shift();
    if (chunk !== undefined) {
      const count = Math.min(chunk.length, target.length - offset);
      target.set(chunk.subarray(0, count), offset);
      if (count < chunk.length) this.#chunks.unshift(chunk.subarray(count));
      return count;
    }
    if (this.#failure !== null) throw systemError(`read (${this.#name})`, this.#failure);
    if (stream.readableEnded || stream.destroyed) return 0;
    return this.#stopBlocking() ? this.#direct.read(target, offset) : WOULD_BLOCK;
  }

  async wait(signal: AbortSignal | null | undefined): Promise<void> {
    let wake = (): void => {};
    const woken = new Promise<void>((resolve) => {
      wake = resolve;
    });
    if (this.#waiters.size === 0) this.#stream.on("data", this.#keep).resume();
    this.#waiters.add(wake);
    try {
      await waitFor(woken, signal);
    } finally {
      this.#waiters.delete(wake);
      if (this.#waiters.size === 0) this.#stream.pause().off("data", this.#keep);
    }
  }

  close(): void {
    this.#stream.destroy();
  }

  readonly #keep = (chunk: Uint8Array | string): void => {
    const encoding = this.#stream.readableEncoding ?? undefined;
    this.#chunks.push(typeof chunk === "string" ? Buffer.from(chunk, encoding) : chunk);
    this.#wake();
  };

  #collectBuffered(): void {
    const chunk: Uint8Array | string | null = this.#stream.read();
    // While a fiber waits, the listener has been given it.
    if (chunk !== null && this.#waiters.size === 0) this.#keep(chunk);
  }

  #wake(): void {
    for (const wake of this.#waiters) wake();
  }

  /** Needed before every read: starting a child that shares the descriptor makes it block again. */
  #stopBlocking(): boolean {
    return process.platform !== "win32" && this.#stream._handle?.setBlocking?.(false) === 0;
  }
}
