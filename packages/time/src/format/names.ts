import type { Scanner } from "./scanner.js";

export const MONTH_NAMES: readonly string[] = /* @__PURE__ */ Object.freeze([
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
]);

export const DAY_NAMES: readonly string[] = /* @__PURE__ */ Object.freeze([
  "Sunday",
  "Monday",
  "Tuesday",
  "Wednesday",
  "Thursday",
  "Friday",
  "Saturday",
]);

const SHORTEST = 3;
const LOWER_CASE_BIT = 32;

/** Three letters in any case as one number, to find a name without making a string. */
function keyAt(text: string, at: number): number {
  const packed =
    (text.charCodeAt(at) << 16) | (text.charCodeAt(at + 1) << 8) | text.charCodeAt(at + 2);
  return packed | (LOWER_CASE_BIT * 0x01_01_01);
}

const MONTH_KEYS = /* @__PURE__ */ MONTH_NAMES.map((name) => keyAt(name, 0));
const DAY_KEYS = /* @__PURE__ */ DAY_NAMES.map((name) => keyAt(name, 0));

/** Reads a word, and gives the index of the name that it begins in any case, or -1. */
function readName(input: Scanner, names: readonly string[], keys: readonly number[]): number {
  const { text, position: start } = input;
  const length = input.skipLetters();
  const index = length < SHORTEST ? -1 : keys.indexOf(keyAt(text, start));
  if (length <= SHORTEST) return index;
  const rest = text.slice(start + SHORTEST, input.position).toLowerCase();
  return names[index]?.startsWith(rest, SHORTEST) ? index : -1;
}

/** Reads three or more letters of a month's name, and gives its number. */
export function readMonthName(input: Scanner): number {
  return readName(input, MONTH_NAMES, MONTH_KEYS) + 1 || input.fail("Invalid month");
}

export function readShortMonthName(input: Scanner): number {
  const start = input.position;
  const month = readMonthName(input);
  return input.position - start === SHORTEST ? month : input.fail("Invalid month");
}

/** A day's name is checked for spelling alone, never against the date. */
export function skipDayName(input: Scanner): void {
  if (readName(input, DAY_NAMES, DAY_KEYS) < 0) input.fail("Invalid day name");
}
