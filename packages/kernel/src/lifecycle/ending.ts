// The steps by which a program ends: handlers, other packages' tasks, the report of an exception, output, exit.
import { Exception, inspectWithBacktrace, toS } from "@crystal-ts/core";
import { endProgram, exitTasks, isExiting } from "@crystal-ts/core/internal";
import { stopOtherFibers } from "@crystal-ts/fiber/internal";
import { type Ending, runHandlers, runHandlersAtOnce, tellStderr } from "./handlers.js";

let hasBegun = false;
let unreported: Error | null = null;

export function isEnding(): boolean {
  return hasBegun;
}

/** JavaScript can throw anything, but a handler is promised an exception. */
export function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Exception(toS(thrown));
}

/** Ends the program. It returns only if that takes waiting, for a handler or for output. */
export function end(ending: Ending): void {
  hasBegun = true;
  unreported = ending.error;
  if (isExiting()) runHandlersAtOnce(ending);
  proceed(ending);
}

function proceed(ending: Ending): void {
  const waiting = runHandlers(ending) ?? runExitTasks();
  if (waiting === null) finish(ending);
  else void waiting.then(() => proceed(ending));
}

/** Runs tasks up to the first that has to be waited for, such as a log that is still writing. */
function runExitTasks(): Promise<void> | null {
  for (const task of isExiting() ? [] : exitTasks) {
    exitTasks.delete(task);
    const waiting = task();
    if (waiting !== undefined) return waiting;
  }
  return null;
}

function finish({ status }: Ending): void {
  if (unreported !== null) tellStderr(`Unhandled exception: ${inspectWithBacktrace(unreported)}`);
  unreported = null;
  const backlog = isExiting() ? [] : streamsWithBacklog();
  if (backlog.length === 0) endProgram(status);
  stopOtherFibers();
  void Promise.all(backlog.map(drained)).then(() => endProgram(status));
}

/** `STDOUT` flushes itself at exit, but Node drops what `console.log` has queued for a pipe. */
function streamsWithBacklog(): NodeJS.WriteStream[] {
  return [process.stdout, process.stderr].filter((stream) => stream.writableLength > 0);
}

function drained(stream: NodeJS.WriteStream): Promise<unknown> {
  return new Promise((resolve) => {
    stream.on("error", resolve);
    stream.write("", resolve);
  });
}
