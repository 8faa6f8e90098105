import { Exception, inspect } from "@crystal-ts/core";
import { Log } from "@crystal-ts/log";

export function logFailure(source: string, thrown: unknown, message: string): void {
  Log.for(source).error({ exception: asError(thrown) }, () => message);
}

/** JavaScript can throw any value, but handlers and logs are promised an exception. */
export function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Exception(inspect(thrown), { cause: thrown });
}
