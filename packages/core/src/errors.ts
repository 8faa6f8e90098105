import { type Cause, Exception } from "./exception.js";

/**
 * An argument is not one the method accepts.
 * @crystal ArgumentError
 */
export class ArgumentError extends Exception {
  static override readonly crystalName: string = "ArgumentError";

  constructor(message: string | null = "Argument error", cause?: Cause) {
    super(message, cause);
  }
}

/**
 * An index lies outside its collection.
 * @crystal IndexError
 */
export class IndexError extends Exception {
  static override readonly crystalName: string = "IndexError";

  constructor(message: string | null = "Index out of bounds", cause?: Cause) {
    super(message, cause);
  }
}

/**
 * A key is missing.
 * @crystal KeyError
 */
export class KeyError extends Exception {
  static override readonly crystalName: string = "KeyError";
}

/**
 * A value is not of the type it was cast to.
 * @crystal TypeCastError
 */
export class TypeCastError extends Exception {
  static override readonly crystalName: string = "TypeCastError";

  constructor(message: string | null = "Type Cast error", cause?: Cause) {
    super(message, cause);
  }
}

/**
 * A value that had to be present was nil.
 * @crystal NilAssertionError
 */
export class NilAssertionError extends Exception {
  static override readonly crystalName: string = "NilAssertionError";

  constructor(message: string | null = "Nil assertion failed", cause?: Cause) {
    super(message, cause);
  }
}

/**
 * A result does not fit its type.
 * @crystal OverflowError
 */
export class OverflowError extends Exception {
  static override readonly crystalName: string = "OverflowError";

  constructor(message: string | null = "Arithmetic overflow", cause?: Cause) {
    super(message, cause);
  }
}

/**
 * An integer was divided by zero.
 * @crystal DivisionByZeroError
 */
export class DivisionByZeroError extends Exception {
  static override readonly crystalName: string = "DivisionByZeroError";

  constructor(message: string | null = "Division by 0", cause?: Cause) {
    super(message, cause);
  }
}

/**
 * Bytes are not valid in their encoding.
 * @crystal InvalidByteSequenceError
 */
export class InvalidByteSequenceError extends Exception {
  static override readonly crystalName: string = "InvalidByteSequenceError";

  constructor(message: string | null = "Invalid byte sequence in UTF-8 string", cause?: Cause) {
    super(message, cause);
  }
}

/**
 * The runtime or the system refused an operation.
 * @crystal RuntimeError
 */
export class RuntimeError extends Exception {
  static override readonly crystalName: string = "RuntimeError";
}

/** Input is past one of this library's documented size limits. Crystal has no such class. */
export class LimitError extends ArgumentError {
  static override readonly crystalName: string = "LimitError";
}

/**
 * A feature is missing on this platform.
 * @crystal NotImplementedError
 */
export class NotImplementedError extends Exception {
  static override readonly crystalName: string = "NotImplementedError";

  constructor(feature: string) {
    super(`Not Implemented: ${feature}`);
  }
}

/**
 * An expectation of `spec`, or a check of captured log entries, does not hold.
 * @crystal Spec::AssertionFailed
 */
export class AssertionFailed extends Exception {
  static override readonly crystalName: string = "Spec::AssertionFailed";
}
