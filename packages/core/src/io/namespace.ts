import * as errors from "./errors.js";
import type { IO as Writable } from "./io.js";
import { MemoryIO } from "./memory.js";

/**
 * Anything with `write(text)`, so a Node stream is one.
 * @crystal IO
 */
export type IO = Writable;

/**
 * The classes under Crystal's `IO`.
 * @crystal IO
 */
export const IO: {
  /** @crystal IO::Memory */
  readonly Memory: typeof MemoryIO;
  /** @crystal IO::Error */
  readonly Error: typeof errors.IOError;
  /** @crystal IO::EOFError */
  readonly EOFError: typeof errors.EOFError;
  /** @crystal IO::TimeoutError */
  readonly TimeoutError: typeof errors.TimeoutError;
} = {
  Memory: MemoryIO,
  Error: errors.IOError,
  EOFError: errors.EOFError,
  TimeoutError: errors.TimeoutError,
};

export declare namespace IO {
  type Memory = MemoryIO;
  type Error = errors.IOError;
  type EOFError = errors.EOFError;
  type TimeoutError = errors.TimeoutError;
}
