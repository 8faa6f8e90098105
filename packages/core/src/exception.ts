import { className } from "./class-name.js";
import { type IO, writeOrReturn } from "./io/io.js";

/** An exception's cause: alone as in Crystal, or as `{ cause }`, which takes whatever was caught. */
export type Cause = Error | ErrorOptions | null;

/**
 * The root of Crystal's exceptions. `name` is the Crystal class name, in subclasses too.
 *
 * @crystal Exception
 * @example
 * class ParseError extends Exception {}
 * new ParseError("bad token").inspect(); // => "#<ParseError:bad token>"
 */
export class Exception extends Error {
  static readonly crystalName: string = "Exception";

  /** @crystal Exception.new */
  constructor(message?: string | null, cause?: Cause) {
    // The engine writes the name into the stack trace, so it must be in place before `super`.
    if (!Object.hasOwn(new.target.prototype, "name")) {
      const name = { value: className(new.target), writable: true, configurable: true };
      Object.defineProperty(new.target.prototype, "name", name);
    }
    super(message ?? undefined, cause instanceof Error ? { cause } : (cause ?? undefined));
  }

  /**
   * The message alone.
   * @crystal Exception#to_s
   */
  override toString(): string;
  override toString(io: IO): void;
  override toString(io?: IO): string | undefined {
    return writeOrReturn(this.message, io);
  }

  /**
   * The class and message.
   * @crystal Exception#inspect
   */
  inspect(): string;
  inspect(io: IO): void;
  inspect(io?: IO): string | undefined {
    return writeOrReturn(`#<${this.name}:${this.message}>`, io);
  }
}
