import { ArgumentError } from "@crystal-ts/core";
import { dateOf, daysIn, secondOfDay } from "../calendar.js";
import type { Time } from "../time.js";
import { offsetText } from "../zones/zone.js";
import { nineDigits, sixDigits, threeDigits } from "./digits.js";
import type { Fields } from "./fields.js";
import { readClock, readDecimals, readZOrOffset } from "./readers.js";
import type { Scanner } from "./scanner.js";

const ZERO = 48;
const DASH = 45;
const COLON = 58;

const tens = (value: number): number => ZERO + ((value / 10) | 0);
const ones = (value: number): number => ZERO + (value % 10);

/** `YYYY-MM-DD hh:mm:ss`, made in one piece, which is far cheaper than joining the parts. */
export function printDateAndTime(reading: number, separator: string): string {
  const { year, month, day } = dateOf(daysIn(reading));
  const seconds = secondOfDay(reading);
  const century = (year / 100) | 0;
  const hour = (seconds / 3600) | 0;
  const minute = ((seconds / 60) | 0) % 60;
  // biome-ignore format: one field a line
  return String.fromCharCode(
    tens(century), ones(century), tens(year % 100), ones(year), DASH,
    tens(month), ones(month), DASH,
    tens(day), ones(day), separator.charCodeAt(0),
    tens(hour), ones(hour), COLON,
    tens(minute), ones(minute), COLON,
    tens(seconds % 60), ones(seconds),
  );
}

function printFraction(nanosecond: number, digits: number): string {
  if (digits === 0) return "";
  if (digits === 3) return `.${threeDigits((nanosecond / 1e6) | 0)}`;
  if (digits === 6) return `.${sixDigits((nanosecond / 1e3) | 0)}`;
  if (digits === 9) return `.${nineDigits(nanosecond)}`;
  throw new ArgumentError(`Invalid fraction digits: ${digits}`);
}

export function printRfc3339(time: Time, fractionDigits: number, separator: string): string {
  const fraction = printFraction(time.nanosecond, fractionDigits);
  const zone = time.isUtc() ? "Z" : offsetText(time.offset, ":", "auto");
  return printDateAndTime(time.reading, separator) + (fraction + zone);
}

export function readRfc3339(input: Scanner, fields: Fields): void {
  fields.year = input.number(4);
  input.expect("-");
  fields.month = input.number(2);
  input.expect("-");
  fields.day = input.number(2);
  if (input.isAtEnd()) input.fail("Expected one of 'T', 'T', 't', ' ' but reached the input end");
  if (!(input.skip("T") || input.skip("t") || input.skip(" "))) input.fail(input.unexpected());
  readClock(input, fields);
  if (input.skip(".")) fields.nanosecond = readDecimals(input, 9);
  fields.location = readZOrOffset(input, "required");
}
