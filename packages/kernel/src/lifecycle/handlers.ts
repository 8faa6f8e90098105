import { toS } from "@crystal-ts/core";
import { STDERR } from "@crystal-ts/core/stdio";
import { FiberExit } from "@crystal-ts/fiber/internal";
import { isThenable } from "../thenable.js";

/** Is given the exit status, and the unhandled exception if there was one. It may be async. */
export type ExitHandler = (status: number, error: Error | null) => unknown;

/** How the program is about to end. A handler that fails turns a status of 0 into 1. */
export interface Ending {
  status: number;
  readonly error: Error | null;
}

export const handlers: ExitHandler[] = [];

/**
 * Runs the handlers, newest first. Gives `null` when all are done, and a promise from the first
 * one that waits. It never settles if a handler calls `exit`, since that call takes over.
 */
export function runHandlers(ending: Ending): Promise<void> | null {
  for (let handler = handlers.pop(); handler !== undefined; handler = handlers.pop()) {
    const result = attempt(handler, ending);
    if (result !== null) return result.then(() => runHandlers(ending) ?? undefined);
  }
  return null;
}

/** For when there is no later: an async handler gets as far as its first `await`. */
export function runHandlersAtOnce(ending: Ending): void {
  for (let handler = handlers.pop(); handler !== undefined; handler = handlers.pop()) {
    attempt(handler, ending);
  }
}

function attempt(handler: ExitHandler, ending: Ending): Promise<unknown> | null {
  try {
    const result = handler(ending.status, ending.error);
    return isThenable(result) ? Promise.resolve(result).catch((e) => failed(e, ending)) : null;
  } catch (error) {
    return failed(error, ending);
  }
}

function failed(error: unknown, ending: Ending): Promise<never> | null {
  if (error instanceof FiberExit) return forever();
  const message = error instanceof Error ? error.message : toS(error);
  tellStderr(`Error running at_exit handler: ${message}\n`);
  ending.status ||= 1;
  return null;
}

export function forever(): Promise<never> {
  return new Promise(() => {});
}

/** A closed or full standard error must not keep the program from ending. */
export function tellStderr(text: string): void {
  try {
    STDERR.write(text);
  } catch {
    // There is nowhere left to report it.
  }
}
