import {
  ArgumentError,
  AssertionFailed,
  backtrace,
  type ClassOf,
  inspect,
  toS,
} from "@crystal-ts/core";
import { hasMethod } from "@crystal-ts/core/internal";
import { failure, NestingSpecError } from "../errors.js";
import { checkClass } from "./be-a.js";
import { hasText, isPattern, occursIn, type Pattern } from "./pattern.js";
import { nameOfClass, typeName } from "./type-name.js";

/** What `expectRaises` returns for a block that returns `Result`: a promise if the block does. */
export type Raised<E, Result> = unknown extends Result
  ? E
  : [Result] extends [never]
    ? E
    : [Result] extends [PromiseLike<unknown>]
      ? Promise<E>
      : E;

type Wanted = string | Pattern | null | undefined;

/**
 * Fails the example unless the block raises `type` or a subclass, with a message that contains
 * the string or matches the pattern. Returns the exception. Await it when the block is async.
 *
 * @crystal Spec::Expectations#expect_raises
 * @example
 * const error = expectRaises(KeyError, "id", () => {
 *   throw new KeyError("no id");
 * });
 * error.message; // => "no id"
 * await expectRaises(IOError, () => Promise.reject(new EOFError("gone"))); // => #<IO::EOFError:gone>
 */
export function expectRaises<E extends Error, Result>(
  type: ClassOf<E>,
  block: () => Result,
): Raised<E, Result>;
export function expectRaises<E extends Error, Result>(
  type: ClassOf<E>,
  message: string | Pattern | null | undefined,
  block: () => Result,
): Raised<E, Result>;
export function expectRaises(type: ClassOf, ...args: unknown[]): unknown {
  const [block, wanted] = [args.pop(), args.pop()];
  checkClass(type);
  if (typeof block !== "function") {
    throw new ArgumentError(`Expected a function to call, not ${inspect(block)}`);
  }
  if (wanted != null && typeof wanted !== "string" && !isPattern(wanted)) {
    throw new ArgumentError(`Expected a string or a pattern as message, not ${inspect(wanted)}`);
  }
  // Made now, because the caller is no longer on the stack when an async block ends.
  const site = failure("", expectRaises);
  const failWith = (message: string): never => {
    const error = new AssertionFailed(message);
    error.stack = [`${error.name}: ${message}`, ...backtrace(site)].join("\n    at ");
    throw error;
  };
  const onReturn = (): never => failWith(`Expected ${nameOfClass(type)} but nothing was raised`);
  const onRaise = (thrown: unknown): unknown => {
    const complaint = complaintAbout(thrown, type, wanted);
    return complaint === null ? thrown : failWith(complaint);
  };
  let result: unknown;
  try {
    result = block();
  } catch (thrown) {
    return onRaise(thrown);
  }
  return hasMethod(result, "then") ? Promise.resolve(result).then(onReturn, onRaise) : onReturn();
}

function complaintAbout(
  thrown: unknown,
  type: ClassOf & (abstract new () => unknown),
  wanted: Wanted,
): string | null {
  if (!(thrown instanceof type)) return report("", type, thrown);
  // A failed check inside the block must not pass for the exception that was expected.
  for (const own of [AssertionFailed, NestingSpecError]) {
    if (thrown instanceof own && type !== own) throw thrown;
  }
  if (wanted == null) return null;
  const isText = typeof wanted === "string";
  if (isText ? hasText(toS(thrown), wanted) : occursIn(toS(thrown), wanted)) return null;
  const verb = isText ? "containing" : "matching";
  return report(` with message ${verb}: ${inspect(wanted)}`, type, thrown);
}

function report(condition: string, type: ClassOf, thrown: unknown): string {
  const frames = thrown instanceof Error ? backtrace(thrown) : [];
  return [
    `Expected ${nameOfClass(type)}${condition}`,
    `     got ${typeName(thrown)} with message: ${inspect(toS(thrown))}`,
    "Backtrace:",
    `  # ${frames.join("\n  # ")}`,
  ].join("\n");
}
