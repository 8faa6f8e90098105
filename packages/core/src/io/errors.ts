import { type Cause, Exception } from "../exception.js";

/**
 * Reading or writing failed.
 * @crystal IO::Error
 */
export class IOError extends Exception {
  static override readonly crystalName: string = "IO::Error";
}

/**
 * Input ended where more was required.
 * @crystal IO::EOFError
 */
export class EOFError extends IOError {
  static override readonly crystalName: string = "IO::EOFError";

  constructor(message: string | null = "End of file reached", cause?: Cause) {
    super(message, cause);
  }
}

/**
 * An operation outlasted its timeout.
 * @crystal IO::TimeoutError
 */
export class TimeoutError extends IOError {
  static override readonly crystalName: string = "IO::TimeoutError";
}
