import { inspect } from "./print/inspect.js";

/**
 * The stack frames of an error, innermost first.
 * @crystal Exception#backtrace
 */
export function backtrace(error: Error): string[] {
  const stack = error.stack ?? "";
  // A message may itself hold lines that look like frames.
  const messageAt = error.message === "" ? -1 : stack.indexOf(error.message);
  const frames = messageAt < 0 ? stack : stack.slice(messageAt + error.message.length);
  return Array.from(frames.matchAll(/^ +at (.+)$/gm), (frame) => frame[1] as string);
}

/**
 * A thrown value with its frames and causes, as Crystal reports an unhandled exception.
 *
 * @crystal Exception#inspect_with_backtrace
 * @example
 * inspectWithBacktrace(new KeyError("no id")).split("\n")[0]; // => "no id (KeyError)"
 */
export function inspectWithBacktrace(thrown: unknown): string {
  const reports = new Map<unknown, string>();
  let link = thrown;
  do {
    reports.set(link, report(link));
    link = link instanceof Error ? link.cause : null;
  } while (link != null && !reports.has(link));
  return [...reports.values()].join("Caused by: ");
}

function report(thrown: unknown): string {
  if (!(thrown instanceof Error)) return `${inspect(thrown)}\n`;
  const frames = backtrace(thrown).map((frame) => `  from ${frame}\n`);
  return `${thrown.message} (${thrown.name})\n${frames.join("")}`;
}
