import { type IO, Struct } from "@crystal-ts/core";
import { writeOrReturn } from "@crystal-ts/core/internal";
import { FormatError } from "../errors.js";
import { type LocationOptions, locationIn } from "../options.js";
import type { Time } from "../time.js";
import { checkTime } from "../time-class.js";
import type { Location } from "../zones/location.js";
import { DAY_NAMES, MONTH_NAMES } from "./names.js";
import { parseWith, printWith, type Step, stepsOf } from "./pattern.js";
import {
  HTTP_DATE,
  ISO_8601_DATE,
  ISO_8601_DATE_TIME,
  ISO_8601_TIME,
  RFC_2822,
  RFC_3339,
  type Rfc3339Format,
  type StandardFormat,
} from "./standards.js";

/**
 * A pattern for printing and parsing times. The README lists its directives.
 *
 * @crystal Time::Format
 * @example
 * const stamp = new Format("%d/%b/%Y:%T %z");
 * const time = stamp.parse("17/May/2031:21:30:00 +0200"); // => 2031-05-17 21:30:00+02:00
 * stamp.format(time.toUtc()); // => "17/May/2031:19:30:00 +0000"
 */
export class Format extends Struct {
  static readonly crystalName: string = "Time::Format";
  /** @crystal Time::Format::Error */
  static readonly Error: typeof FormatError = FormatError;
  /**
   * The months' English names, from January.
   * @crystal Time::Format::MONTH_NAMES
   */
  static readonly MONTH_NAMES: readonly string[] = MONTH_NAMES;
  /**
   * The days' English names, from Sunday.
   * @crystal Time::Format::DAY_NAMES
   */
  static readonly DAY_NAMES: readonly string[] = DAY_NAMES;
  /**
   * `2031-05-17T21:30:00+02:00`
   * @crystal Time::Format::RFC_3339
   */
  static readonly RFC_3339: Rfc3339Format = RFC_3339;
  /**
   * `Sat, 17 May 2031 21:30:00 +0200`
   * @crystal Time::Format::RFC_2822
   */
  static readonly RFC_2822: StandardFormat = RFC_2822;
  /**
   * `Sat, 17 May 2031 19:30:00 GMT`
   * @crystal Time::Format::HTTP_DATE
   */
  static readonly HTTP_DATE: StandardFormat = HTTP_DATE;
  /**
   * `2031-05-17`
   * @crystal Time::Format::ISO_8601_DATE
   */
  static readonly ISO_8601_DATE: StandardFormat = ISO_8601_DATE;
  /**
   * `21:30:00+0200`
   * @crystal Time::Format::ISO_8601_TIME
   */
  static readonly ISO_8601_TIME: StandardFormat = ISO_8601_TIME;
  /**
   * `2031-05-17T21:30:00+02:00`
   * @crystal Time::Format::ISO_8601_DATE_TIME
   */
  static readonly ISO_8601_DATE_TIME: StandardFormat = ISO_8601_DATE_TIME;

  /**
   * The pattern it was made with.
   * @crystal Time::Format#pattern
   */
  readonly pattern: string;
  private readonly location: Location | null;
  readonly #steps: readonly Step[];

  /**
   * `location` applies to parsed text that names no zone.
   * @crystal Time::Format.new
   */
  constructor(pattern: string, location?: Location | LocationOptions | null) {
    super();
    this.pattern = pattern;
    this.location = locationIn(location) ?? null;
    this.#steps = stepsOf(pattern);
  }

  /**
   * Reads a time. Raises `Format.Error` if the text does not fit, or has no zone and there is no
   * location to fall back on.
   * @crystal Time::Format#parse
   */
  parse(text: string, location?: Location | LocationOptions | null): Time {
    const given = locationIn(location);
    return parseWith(this.#steps, text, given === undefined ? this.location : given);
  }

  /**
   * Writes a time.
   * @crystal Time::Format#format
   */
  format(time: Time): string;
  format(time: Time, io: IO): void;
  format(time: Time, io?: IO): string | undefined {
    return writeOrReturn(printWith(this.#steps, checkTime(time)), io);
  }
}

export declare namespace Format {
  type Error = FormatError;
}
