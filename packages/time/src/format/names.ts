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

/** Reads a word, and gives the index of the name that it begins in any case, or -1. */
function readName(input: Scanner, names: readonly string[], longest: number): number {
  const { text, position: start } = input;
  const length = input.skipLetters();
  if (length < SHORTEST || length > longest) return -1;
  for (let index = 0; index < names.length; index++) {
    const name = names[index] as string;
    if (name.length < length) continue;
    let at = 0;
    while (
      at < length &&
      ((text.charCodeAt(start + at) ^ name.charCodeAt(at)) & ~LOWER_CASE_BIT) === 0
    )
      at++;
    if (at === length) return index;
  }
  return -1;
}

/** Reads three or more letters of a month's name, and gives its number. */
export function readMonthName(input: Scanner, longest: number = "September".length): number {
  return readName(input, MONTH_NAMES, longest) + 1 || input.fail("Invalid month");
}

export function readShortMonthName(input: Scanner): number {
  return readMonthName(input, SHORTEST);
}

/** A day's name is checked for spelling alone, never against the date. */
export function skipDayName(input: Scanner): void {
  if (readName(input, DAY_NAMES, "Wednesday".length) < 0) input.fail("Invalid day name");
}
