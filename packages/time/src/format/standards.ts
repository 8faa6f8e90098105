import type { IO } from "@crystal-ts/core";
import { isIO, writeOrReturn } from "@crystal-ts/core/internal";
import type { FractionOptions } from "../options.js";
import { type LocationOptions, locationIn } from "../options.js";
import type { Time } from "../time.js";
import { checkTime } from "../time-class.js";
import { Location } from "../zones/location.js";
import { Fields } from "./fields.js";
import { readIsoDate, readIsoDateTime, readIsoTime } from "./iso-8601.js";
import { readHttpDate, readRfc2822 } from "./rfc-2822.js";
import { printRfc3339, readRfc3339 } from "./rfc-3339.js";
import { Scanner } from "./scanner.js";

/** A format that a standard fixes. It reads more forms than it writes. */
export interface StandardFormat {
  /** Reads a time, or raises `Format.Error`. `location`, UTC by default, applies if it has no zone. */
  parse(text: string, location?: Location | LocationOptions | null): Time;
  /** Writes a time. */
  format(time: Time): string;
  format(time: Time, io: IO): void;
}

/** How to write an RFC 3339 timestamp. */
export interface Rfc3339Options extends FractionOptions {
  /** What stands between the date and the time: `"T"` by default. */
  readonly preferredSeparator?: "T" | "t" | " " | undefined;
}

/** RFC 3339, which can be written with a fraction of a second. */
export interface Rfc3339Format extends StandardFormat {
  /** Writes a time with its own offset. */
  format(time: Time, options?: Rfc3339Options): string;
  format(time: Time, io: IO, options?: Rfc3339Options): void;
}

function standard(
  read: (input: Scanner, fields: Fields) => void,
  print: (time: Time, options?: Rfc3339Options) => string,
): Rfc3339Format {
  function format(time: Time, options?: Rfc3339Options): string;
  function format(time: Time, io: IO, options?: Rfc3339Options): void;
  function format(
    time: Time,
    second?: IO | Rfc3339Options,
    third?: Rfc3339Options,
  ): string | undefined {
    checkTime(time);
    return isIO(second) ? writeOrReturn(print(time, third), second) : print(time, second);
  }
  function parse(text: string, location?: Location | LocationOptions | null): Time {
    const given = locationIn(location);
    const input = new Scanner(text);
    const fields = new Fields();
    read(input, fields);
    return fields.toTime(input, given === undefined ? Location.UTC : given);
  }
  return { format, parse };
}

export const RFC_3339: Rfc3339Format = standard(readRfc3339, (time, options) =>
  printRfc3339(time, options?.fractionDigits ?? 0, options?.preferredSeparator ?? "T"),
);

export const RFC_2822: StandardFormat = standard(readRfc2822, (time) =>
  time.toString("%a, %-d %b %Y %T %z"),
);

export const HTTP_DATE: StandardFormat = standard(readHttpDate, (time) =>
  time.toUtc().toString("%a, %d %b %Y %T GMT"),
);

export const ISO_8601_DATE: StandardFormat = standard(readIsoDate, (time) => time.toString("%F"));

export const ISO_8601_TIME: StandardFormat = standard(readIsoTime, (time) =>
  time.toString(time.isUtc() ? "%TZ" : "%T%z"),
);

export const ISO_8601_DATE_TIME: StandardFormat = standard(readIsoDateTime, (time) =>
  printRfc3339(time, 0, "T"),
);
