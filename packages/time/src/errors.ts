import { ArgumentError, Exception, inspect } from "@crystal-ts/core";

/**
 * The base of the errors about time zones.
 * @crystal Time::Error
 */
export class TimeError extends Exception {
  static override readonly crystalName: string = "Time::Error";
}

/**
 * Text does not fit the format it is parsed with. The message marks the place with `>>`.
 * @crystal Time::Format::Error
 */
export class FormatError extends Exception {
  static override readonly crystalName: string = "Time::Format::Error";
}

/**
 * No time zone has this name.
 * @crystal Time::Location::InvalidLocationNameError
 */
export class InvalidLocationNameError extends TimeError {
  static override readonly crystalName: string = "Time::Location::InvalidLocationNameError";
  /**
   * The name that was asked for. An error's own `name` is its class.
   * @crystal Time::Location::InvalidLocationNameError#name
   */
  readonly locationName: string;

  constructor(name: string) {
    super(`Invalid location name: ${name}`);
    this.locationName = name;
  }
}

/**
 * An offset is too far from UTC.
 * @crystal Time::Location::InvalidTimezoneOffsetError
 */
export class InvalidTimezoneOffsetError extends TimeError {
  static override readonly crystalName: string = "Time::Location::InvalidTimezoneOffsetError";

  constructor(offset: number) {
    super(`Invalid time zone offset: ${offset}`);
  }
}

/** Refuses an argument that Crystal's compiler would have. */
export function wrongType(expected: string, actual: unknown): never {
  throw new ArgumentError(`Expected ${expected}, not ${inspect(actual)}`);
}
