import { ArgumentError, Exception } from "@crystal-ts/core";

/**
 * What `Schedule.stop` raises.
 * @crystal Schedule::StopException
 */
export class StopException extends Exception {
  static override readonly crystalName: string = "Schedule::StopException";
}

/**
 * What `Schedule.retry` raises.
 * @crystal Schedule::RetryException
 */
export class RetryException extends Exception {
  static override readonly crystalName: string = "Schedule::RetryException";
}

/**
 * A unit or a time of day is not one that `Schedule.every` knows.
 * @crystal Schedule::InvalidTimeException
 */
export class InvalidTimeException extends ArgumentError {
  static override readonly crystalName: string = "Schedule::InvalidTimeException";
}
