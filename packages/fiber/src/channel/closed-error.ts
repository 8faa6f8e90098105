import { type Cause, Exception } from "@crystal-ts/core";

/**
 * A closed channel was sent to, or had nothing left to receive.
 * @crystal Channel::ClosedError
 */
export class ClosedError extends Exception {
  static override readonly crystalName: string = "Channel::ClosedError";

  constructor(message: string = "Channel is closed", cause?: Cause) {
    super(message, cause);
  }
}
