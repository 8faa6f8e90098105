// The pieces of a time that more than one format reads.
import { SECONDS_PER_HOUR, SECONDS_PER_MINUTE } from "../calendar.js";
import { type Int, int64, multiply } from "../int64.js";
import { Location } from "../zones/location.js";
import type { Fields } from "./fields.js";
import type { Scanner } from "./scanner.js";

const NANOSECONDS_BY_DIGITS = [1e9, 1e8, 1e7, 1e6, 1e5, 1e4, 1e3, 100, 10, 1];
const INT64_DIGITS = 19;

/** Reads up to `most` decimals of a second, as nanoseconds. */
export function readDecimals(input: Scanner, most: number): number {
  const start = input.position;
  const value = input.number(most);
  return value * (NANOSECONDS_BY_DIGITS[input.position - start] as number);
}

/** Reads any number of decimals, and keeps nine. */
export function readAllDecimals(input: Scanner): number {
  const nanoseconds = readDecimals(input, 9);
  while (input.isAtDigit()) input.position++;
  return nanoseconds;
}

export function readUnixSeconds(input: Scanner): Int {
  const sign = !input.skip("+") && input.skip("-") ? -1 : 1;
  const start = input.position;
  const size = input.number(INT64_DIGITS);
  if (Number.isSafeInteger(size)) return multiply(size, sign);
  return multiply(int64(BigInt(input.text.slice(start, input.position))), sign);
}

/** Reads `hh:mm:ss`. */
export function readClock(input: Scanner, fields: Fields): void {
  fields.hour = input.number(2);
  input.expect(":");
  fields.minute = input.number(2);
  input.expect(":");
  fields.second = input.number(2);
}

function invalidZone(input: Scanner): never {
  return input.fail("Invalid timezone");
}

function readPair(input: Scanner): number {
  if (!input.isAtDigit()) invalidZone(input);
  const start = input.position;
  const value = input.number(2);
  return input.position - start === 2 ? value : invalidZone(input);
}

export function isAtSign(input: Scanner): boolean {
  return input.isAt("+") || input.isAt("-");
}

/** Whether a colon parts an offset's hours from its minutes. */
type Colon = "optional" | "required" | "forbidden";

/** Reads a sign, hours, minutes and perhaps seconds. */
export function readOffset(input: Scanner, colon: Colon): Location {
  const sign = input.skip("-") ? -1 : 1;
  if (sign === 1 && !input.skip("+")) invalidZone(input);
  let size = readPair(input) * SECONDS_PER_HOUR;
  if (input.isAt(":")) {
    if (colon === "forbidden") invalidZone(input);
    input.position++;
  } else if (colon === "required") invalidZone(input);
  size += readPair(input) * SECONDS_PER_MINUTE;
  if (colon === "required" && input.isAtDigit()) invalidZone(input);
  if (input.skip(":") || input.isAtDigit()) size += readPair(input);
  return Location.fixed((sign * size) | 0);
}

export function readZOrOffset(input: Scanner, colon: Colon): Location {
  return input.skip("Z") || input.skip("z") ? Location.UTC : readOffset(input, colon);
}

/** Reads `Z`, `UTC` or an offset. */
export function readUtcOrOffset(input: Scanner): Location {
  if (input.skip("Z")) return Location.UTC;
  if (!input.skip("U")) return readOffset(input, "optional");
  return input.skip("T") && input.skip("C") ? Location.UTC : invalidZone(input);
}

/** Reads an offset, or a location's name, which runs up to the next white space. */
export function readLocation(input: Scanner): Location {
  if (isAtSign(input)) return readOffset(input, "optional");
  const [name = ""] = input.text.slice(input.position).split(/[\t-\r\p{Z}]/u, 1);
  input.position += name.length;
  return name === "Z" ? Location.UTC : Location.load(name);
}
