// The dates of e-mail headers, and those of HTTP, which grew out of them.
import { Exception } from "@crystal-ts/core";
import { SECONDS_PER_HOUR } from "../calendar.js";
import { Location } from "../zones/location.js";
import type { Fields } from "./fields.js";
import { readShortMonthName, skipDayName } from "./names.js";
import { isAtSign, readClock, readOffset } from "./readers.js";
import { isSpace, type Scanner } from "./scanner.js";

const AMERICAN_HOURS: ReadonlyMap<string, number> = /* @__PURE__ */ new Map([
  ["EST", -5],
  ["EDT", -4],
  ["CST", -6],
  ["CDT", -5],
  ["MST", -7],
  ["MDT", -6],
  ["PST", -8],
  ["PDT", -7],
]);

/** Reads an offset or a zone's name. An unknown or missing name means UTC. */
function readZone(input: Scanner): Location {
  if (isAtSign(input)) return readOffset(input, "forbidden");
  const name = input.word();
  const hours = AMERICAN_HOURS.get(name);
  return hours === undefined ? Location.UTC : Location.fixed(name, hours * SECONDS_PER_HOUR);
}

function readYear(input: Scanner): number {
  const year = input.number(4);
  if (year < 50) return year + 2000;
  return year < 1000 ? year + 1900 : year;
}

/** Steps over spaces and comments, which do not nest, and tells whether there was a space. */
function skipFiller(input: Scanner): boolean {
  let hasSpace = false;
  for (let isInComment = false; !input.isAtEnd(); input.position++) {
    if (isSpace(input.peek())) hasSpace = true;
    else if (input.isAt("(") || input.isAt(")")) isInComment = input.isAt("(");
    else if (!isInComment) break;
  }
  return hasSpace;
}

function expectFiller(input: Scanner): void {
  if (!skipFiller(input)) input.fail("Invalid format");
}

function paddedNumber(input: Scanner): number {
  skipFiller(input);
  const value = input.number(2);
  skipFiller(input);
  return value;
}

export function readRfc2822(input: Scanner, fields: Fields): void {
  skipFiller(input);
  if (input.isAtLetter()) {
    skipDayName(input);
    skipFiller(input);
    input.expect(",");
    expectFiller(input);
  }
  fields.day = input.number(2);
  expectFiller(input);
  fields.month = readShortMonthName(input);
  expectFiller(input);
  fields.year = readYear(input);
  fields.hour = paddedNumber(input);
  input.expect(":");
  fields.minute = paddedNumber(input);
  if (input.skip(":")) {
    skipFiller(input);
    fields.second = input.number(2);
  }
  input.skipSpace();
  fields.location = readZone(input);
}

function expectSpace(input: Scanner): void {
  // Crystal raises a bare exception here, not a format error.
  if (!input.skipSpace()) throw new Exception(input.unexpected());
}

/** Reads what follows the day's name in `Sun Nov  6 08:49:37 1994`. */
function readAsctime(input: Scanner, fields: Fields): void {
  fields.month = readShortMonthName(input);
  expectSpace(input);
  fields.day = input.blankPaddedNumber();
  expectSpace(input);
  readClock(input, fields);
  expectSpace(input);
  fields.year = input.number(4);
  fields.location = Location.UTC;
}

/** Reads any of HTTP's three forms: RFC 1123, RFC 850 and C's `asctime`. */
export function readHttpDate(input: Scanner, fields: Fields): void {
  if (input.isAtLetter()) {
    skipDayName(input);
    const hasComma = input.skip(",");
    if (!input.skipSpace()) input.fail("Invalid date format");
    if (!hasComma) {
      readAsctime(input, fields);
      return;
    }
  }
  fields.day = input.number(2);
  if (input.skipSpace()) {
    fields.month = readShortMonthName(input);
    expectSpace(input);
    fields.year = input.number(4);
  } else {
    input.expect("-");
    fields.month = readShortMonthName(input);
    input.expect("-");
    fields.year = readYear(input);
  }
  expectSpace(input);
  readClock(input, fields);
  expectSpace(input);
  fields.location = readZone(input);
}
