import { beforeBrokenPipeExit } from "@crystal-ts/core/internal";
import { asError, isEnding } from "./ending.js";
import {
  type Ending,
  type ExitHandler,
  handlers,
  runHandlers,
  runHandlersAtOnce,
} from "./handlers.js";

let isListening = false;

/**
 * Registers a handler for when the program ends by itself, by `exit` or by an unhandled exception.
 * The newest runs first. `process.exit` and signals skip the handlers.
 *
 * @crystal at_exit
 * @example program
 * atExit((status, error) => puts(`ended with ${status}`, error));
 */
export function atExit(handler: ExitHandler): void {
  handlers.push(handler);
  if (isListening) return;
  isListening = true;
  beforeBrokenPipeExit((status) => runHandlersAtOnce({ status, error: null }));
  // These two are for a program without `main`, which Node ends in its own way.
  process.on("beforeExit", whenOutOfWork);
  process.on("uncaughtExceptionMonitor", whenUncaught);
}

function whenOutOfWork(status: number): void {
  if (isEnding()) return;
  const ending: Ending = { status, error: null };
  const keepStatus = (): void => {
    if (ending.status !== status) process.exitCode = ending.status;
  };
  void runHandlers(ending)?.then(keepStatus);
  keepStatus();
}

function whenUncaught(thrown: unknown): void {
  const isFatal =
    process.listenerCount("uncaughtException") === 0 &&
    !process.hasUncaughtExceptionCaptureCallback?.();
  if (isFatal) runHandlersAtOnce({ status: 1, error: asError(thrown) });
}
