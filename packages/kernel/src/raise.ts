import { backtrace, Exception } from "@crystal-ts/core";

/**
 * Throws an exception, or an `Exception` with this message. Unlike `throw`, it is an expression.
 *
 * @crystal raise
 * @example
 * new Map().get("id") ?? raise("no id"); // raises Exception: no id
 */
export function raise(exception: Error | string): never {
  if (typeof exception !== "string") throw exception;
  const error = new Exception(exception);
  Error.captureStackTrace(error, raise);
  throw error;
}

/**
 * The calls that led here, innermost first, as `file:line:column in 'function'`.
 *
 * @crystal caller
 * @example
 * function whereAmI() {
 *   return caller()[0];
 * }
 * whereAmI()?.endsWith(" in 'whereAmI'"); // => true
 */
export function caller(): string[] {
  const trace = new Error();
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = Number.POSITIVE_INFINITY;
  Error.captureStackTrace(trace, caller);
  Error.stackTraceLimit = limit;
  return backtrace(trace).map((frame) => {
    const [, name, place = frame] = /^(?:async )?(?:(.+?) \()?(.+?)\)?$/.exec(frame) ?? [];
    return name === undefined ? pathOf(place) : `${pathOf(place)} in '${name}'`;
  });
}

function pathOf(place: string): string {
  if (!place.startsWith("file:///")) return place;
  return process.getBuiltinModule("node:url").fileURLToPath(place);
}
