import { RuntimeError } from "@crystal-ts/core";

/**
 * A job or value could not cross to another thread, or a thread died. Crystal has no such class.
 *
 * @example
 * new Isolated("job", (key) => key, Symbol("local")); // raises Fiber::ExecutionContext::ThreadError: Can't send Symbol(local) to another thread: use Symbol.for
 */
export class ThreadError extends RuntimeError {
  static override readonly crystalName: string = "Fiber::ExecutionContext::ThreadError";
}
