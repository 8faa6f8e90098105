import { AssertionFailed, Exception } from "@crystal-ts/core";

/**
 * What `markPending` raises to end an example without a verdict.
 * @crystal Spec::ExamplePending
 */
export class ExamplePending extends Exception {
  static override readonly crystalName: string = "Spec::ExamplePending";
}

/**
 * An example was declared inside a running one.
 * @crystal Spec::NestingSpecError
 */
export class NestingSpecError extends Exception {
  static override readonly crystalName: string = "Spec::NestingSpecError";
}

/** A failure whose stack starts where `entry` was called, so that reports point at the spec. */
export function failure(message: string, entry: (...args: never[]) => unknown): AssertionFailed {
  const error = new AssertionFailed(message);
  Error.captureStackTrace(error, entry);
  return error;
}

/**
 * Fails the running example.
 *
 * @crystal Spec::Methods#fail
 * @example
 * fail("no reply"); // raises Spec::AssertionFailed: no reply
 */
export function fail(message: string): never {
  throw failure(message, fail);
}

/**
 * Ends the running example here, and reports it as skipped.
 *
 * @crystal Spec::Methods#pending!
 * @example spec
 * it("reads a named pipe", () => {
 *   if (process.platform === "win32") markPending("needs mkfifo");
 *   should(process.platform, beA(String));
 * });
 */
export function markPending(message: string = "Cannot run example"): never {
  throw new ExamplePending(message);
}
