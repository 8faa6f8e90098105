import { IndexError } from "@crystal-ts/core";
import {
  dayNumber,
  daysIn,
  daysInYear,
  isBetween,
  SECONDS_PER_HOUR,
  SECONDS_PER_MINUTE,
} from "../calendar.js";
import { MIDNIGHT, weekDateReading } from "../wall-clock.js";
import type { Fields } from "./fields.js";
import { readAllDecimals, readDecimals, readZOrOffset } from "./readers.js";
import type { Scanner } from "./scanner.js";

function skipDash(input: Scanner, isRequired: boolean): void {
  if (isRequired) input.expect("-");
  else input.skip("-");
}

/** Reads `2031-05-17`, `2031-W20-6` or `2031-137`, with or without the dashes. */
export function readIsoDate(input: Scanner, fields: Fields): void {
  const year = input.number(4);
  const hasDashes = input.skip("-");
  fields.year = year;
  if (input.skip("W")) {
    const week = input.number(2);
    skipDash(input, hasDashes);
    fields.setDate(daysIn(weekDateReading(year, week, input.number(1), MIDNIGHT)));
    return;
  }
  const leading = input.number(2);
  // Crystal looks one character ahead here, even past the end.
  if (input.isAtEnd()) throw new IndexError();
  if (input.isAtDigit() && !input.isAtDigit(1)) {
    const ordinal = leading * 10 + input.number(1);
    if (isBetween(ordinal, 1, daysInYear(year))) fields.setDate(dayNumber(year, 1, ordinal));
    // An impossible date is refused only once the rest of the text has been read.
    else fields.month = 0;
    return;
  }
  fields.month = leading;
  skipDash(input, hasDashes);
  fields.day = input.number(2);
}

function skipDecimalMark(input: Scanner): boolean {
  return input.skip(".") || input.skip(",");
}

/** Reads a fraction of an hour or a minute, as nanoseconds. Six of up to twelve digits count. */
function readFractionOf(input: Scanner, unitSeconds: number): number {
  if (!skipDecimalMark(input)) return 0;
  const perSecond = readDecimals(input, 6);
  if (input.isAtDigit()) input.number(6);
  return perSecond * unitSeconds;
}

function readIsoClock(input: Scanner, fields: Fields): void {
  fields.hour = input.number(2);
  const hasColons = input.skip(":");
  if (!input.isAtDigit()) {
    fields.extraNanoseconds = readFractionOf(input, SECONDS_PER_HOUR);
    return;
  }
  fields.minute = input.number(2);
  const hasSecondColon = input.skip(":");
  if (!input.isAtDigit()) {
    fields.extraNanoseconds = readFractionOf(input, SECONDS_PER_MINUTE);
    return;
  }
  if (hasColons && !hasSecondColon) input.fail(`${input.unexpected()} (${input.byteOffset()})`);
  fields.second = input.number(2);
  if (skipDecimalMark(input)) fields.nanosecond = readAllDecimals(input);
}

/** Reads hours, perhaps minutes and seconds, a fraction of the last of them, and an offset. */
export function readIsoTime(input: Scanner, fields: Fields): void {
  readIsoClock(input, fields);
  fields.location = readZOrOffset(input, "optional");
}

export function readIsoDateTime(input: Scanner, fields: Fields): void {
  readIsoDate(input, fields);
  input.skip("T");
  readIsoTime(input, fields);
}
