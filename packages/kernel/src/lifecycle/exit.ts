import { ArgumentError, buildString, inspect } from "@crystal-ts/core";
import { endProgram, isPlainObject } from "@crystal-ts/core/internal";
import { STDERR, STDOUT } from "@crystal-ts/core/stdio";
import { FiberExit } from "@crystal-ts/fiber/internal";
import type { Signal } from "../process/signal.js";
import { ProcessStatus } from "../process/status.js";
import { asError, end } from "./ending.js";
import { tellStderr } from "./handlers.js";
import { catchUncaught } from "./uncaught.js";

const SIGNAL_STATUS_BASE = 128;

/**
 * Runs the `atExit` handlers, writes all output and ends the program. If that takes waiting, as for
 * an async handler, it leaves the calling code by throwing, so let that pass through any `catch`.
 *
 * @crystal exit
 * @example program
 * exit();
 * puts("never printed");
 */
export function exit(status: number | ProcessStatus = 0): never {
  if (status instanceof ProcessStatus) {
    const signal = status.exitSignalOrNull;
    return signal === null ? exit(status.exitCode) : dieOf(signal);
  }
  if (!Number.isInteger(status)) throw new ArgumentError(`Invalid exit status: ${inspect(status)}`);
  end({ status, error: null });

  catchUncaught((thrown) => end({ status: status || 1, error: asError(thrown) }));
  // Should a handler wait for what never comes, Node ends the program by itself.
  process.exitCode = status;
  throw new FiberExit("The program is exiting");
}

/** The named argument of `abort`. */
export interface AbortOptions {
  /** What the program exits with: 1 by default. */
  readonly status?: number | ProcessStatus | undefined;
}

/**
 * Prints the message, if any, on `STDERR`, and then calls `exit`.
 *
 * @crystal abort
 * @example program
 * if (ARGV.length > 1) abort("usage: count [FILE]", 2);
 */
export function abort(
  message: unknown = null,
  status: number | ProcessStatus | AbortOptions = 1,
): never {
  if (isAbortOptions(message)) abort(null, message);
  if (message !== null && message !== false) tellStderr(buildString((io) => io.puts(message)));
  exit(
    isPlainObject(status)
      ? ((status as AbortOptions).status ?? 1)
      : (status as number | ProcessStatus),
  );
}

/** Any other object is a message. */
function isAbortOptions(value: unknown): value is AbortOptions {
  return isPlainObject(value) && Object.keys(value).join() === "status";
}

/** Ends the way a child process did. As in Crystal, no handler runs. */
function dieOf(signal: Signal): never {
  try {
    STDOUT.flush();
    STDERR.flush();
  } finally {
    process.kill(process.pid, signal.value);
    endProgram(SIGNAL_STATUS_BASE + signal.value);
  }
}
