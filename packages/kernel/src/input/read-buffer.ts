import { Buffer, constants, isAscii } from "node:buffer";
import { decodeUtf8, IOError, LimitError } from "@crystal-ts/core";
import { type Source, WOULD_BLOCK } from "./source.js";

const CHUNK_SIZE = 65536;
const NO_BYTES = /* @__PURE__ */ Buffer.alloc(0);

/** What an attempt gives when the buffer holds too little. */
export const MORE: unique symbol = /* @__PURE__ */ Symbol("more");

/**
 * Takes a result from the front of the buffer, or else takes nothing and asks for `MORE`, which it
 * may not do once `isLast`. It has already been shown the first `seen` bytes.
 */
export type Attempt<T> = (buffer: ReadBuffer, isLast: boolean, seen: number) => T | typeof MORE;

/** The bytes that were read and not yet used: `bytes` from `start` up to its end. */
export class ReadBuffer {
  bytes: Buffer = NO_BYTES;
  start = 0;
  isClosed = false;
  #storage: Buffer = NO_BYTES;
  #source: Source | undefined;
  readonly #open: () => Source;
  /** How many bytes have gone from the front of the storage. */
  #dropped = 0;
  /** Whether `bytes` is known to be ASCII, which decodes faster. */
  #isAscii = false;

  constructor(open: () => Source) {
    this.#open = open;
  }

  get size(): number {
    return this.bytes.length - this.start;
  }

  /**
   * Reads until `attempt` succeeds, and gives a promise only if that takes waiting. A wait that is
   * aborted has taken nothing, and readers that wait together each get a whole result.
   */
  take<T>(attempt: Attempt<T>, signal?: AbortSignal | null): T | Promise<T> {
    signal?.throwIfAborted();
    const result = this.#tryWithoutWaiting(attempt, 0);
    return result === MORE ? this.#takeLater(attempt, signal) : result;
  }

  /** Takes `length` bytes as text, and drops `skipped` more. */
  takeText(length: number, skipped: number = 0): string {
    const { bytes, start } = this;
    if (length > constants.MAX_STRING_LENGTH) throw tooLong();
    this.start += length + skipped;
    // Each text is a copy: a slice of one decoded chunk would keep all of that chunk alive.
    if (this.#isAscii) return bytes.toString("latin1", start, start + length);
    const text = bytes.toString("utf8", start, start + length);
    return text.includes("\ufffd") ? decodeUtf8(bytes.subarray(start, start + length)) : text;
  }

  /** Takes up to `length` bytes. They are valid until the next read. */
  takeBytes(length: number): Uint8Array {
    const taken = this.bytes.subarray(this.start, this.start + length);
    this.start += taken.length;
    return taken;
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.#source?.close();
  }

  #tryWithoutWaiting<T>(attempt: Attempt<T>, alreadySeen: number): T | typeof MORE {
    if (this.isClosed) throw new IOError("Closed stream");
    for (let seen = alreadySeen, isLast = false; ; ) {
      const result = attempt(this, isLast, seen);
      if (result !== MORE) return result;
      seen = this.size;
      const count = this.#fill();
      if (count === WOULD_BLOCK) return MORE;
      isLast = count === 0;
    }
  }

  async #takeLater<T>(attempt: Attempt<T>, signal: AbortSignal | null | undefined): Promise<T> {
    for (;;) {
      const [position, seen] = [this.#dropped + this.start, this.size];
      await this.#source?.wait(signal);
      const isUntouched = position === this.#dropped + this.start;
      const result = this.#tryWithoutWaiting(attempt, isUntouched ? seen : 0);
      if (result !== MORE) return result;
    }
  }

  #fill(): number {
    this.#source ??= this.#open();
    this.#makeRoom();
    const count = this.#source.read(this.#storage, this.bytes.length);
    if (count > 0) this.bytes = this.#storage.subarray(0, this.bytes.length + count);
    this.#isAscii = this.bytes.length <= CHUNK_SIZE && isAscii(this.bytes);
    return count;
  }

  /** Doubles the storage for a long line, and gives the memory back afterwards. */
  #makeRoom(): void {
    const { size, start } = this;
    if (start === 0 && size < this.#storage.length) return;
    if (size > constants.MAX_STRING_LENGTH) throw tooLong();
    const capacity = size < CHUNK_SIZE ? CHUNK_SIZE : size * 2;
    if (capacity !== this.#storage.length) this.#storage = Buffer.allocUnsafeSlow(capacity);
    this.bytes.copy(this.#storage, 0, start);
    this.bytes = this.#storage.subarray(0, size);
    this.#dropped += start;
    this.start = 0;
  }
}

function tooLong(): LimitError {
  const most = constants.MAX_STRING_LENGTH;
  return new LimitError(`Cannot read more than ${most} bytes in one piece: read it in parts`);
}
