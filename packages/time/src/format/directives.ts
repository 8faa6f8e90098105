import { calendarWeek, dayOfYear, weekdayOf } from "../calendar.js";
import { DayOfWeek } from "../day-of-week.js";
import { offsetText } from "../zones/zone.js";
import {
  blankPadded,
  fourDigits,
  nineDigits,
  sixDigits,
  threeDigits,
  twoDigits,
} from "./digits.js";
import type { Fields } from "./fields.js";
import { readMonthName, readShortMonthName, skipDayName } from "./names.js";
import {
  readAllDecimals,
  readDecimals,
  readLocation,
  readUnixSeconds,
  readUtcOrOffset,
} from "./readers.js";
import type { Scanner } from "./scanner.js";
import { dayName, monthName, type Shown } from "./shown.js";

type Print = (shown: Shown) => string;
type Read = (input: Scanner, fields: Fields) => unknown;

export type Directive = readonly [print: Print, read: Read];

const twelveHour = ({ hour }: Shown): number => hour % 12 || 12;
const shortMonthName: Print = (shown) => monthName(shown).slice(0, 3);
const shortDayName: Print = (shown) => dayName(shown).slice(0, 3);
const nanoseconds: Print = ({ time }) => nineDigits(time.nanosecond);

const readMonth: Read = (input, fields) => (fields.month = input.number(2));
const readNamedMonth: Read = (input, fields) => (fields.month = readMonthName(input));
const readDay: Read = (input, fields) => (fields.day = input.number(2));
const readZone: Read = (input, fields) => (fields.location = readUtcOrOffset(input));
const readZoneName: Read = (input, fields) => (fields.location = readLocation(input));
const readWeekday: Read = (input, fields) =>
  (fields.weekday = DayOfWeek.fromValue(input.number(1)).value);

function readShortYear(input: Scanner, fields: Fields): void {
  const year = input.number(2);
  fields.year = year + (year < 69 ? 2000 : 1900);
}

function readMeridiem(input: Scanner, fields: Fields): void {
  const word = input.word().toLowerCase();
  if (word !== "am" && word !== "pm") input.fail("Invalid am/pm");
  fields.isAfternoon = word === "pm";
}

function hourReader(clock: 12 | 24, padding: "0" | " "): Read {
  return (input, fields) => {
    fields.isTwelveHour = clock === 12;
    fields.hour = padding === " " ? input.blankPaddedNumber() : input.number(2);
  };
}

function decimalsReader(most: number): Read {
  return (input, fields) => (fields.nanosecond = readDecimals(input, most));
}

/** How each directive prints and reads, by what follows its `%`. */
export const DIRECTIVES: Readonly<Record<string, Directive>> = {
  Y: [({ year }) => fourDigits(year), (input, fields) => (fields.year = input.number(4))],
  y: [({ year }) => twoDigits(year % 100), readShortYear],
  C: [
    ({ year }) => `${(year / 100) | 0}`,
    (input, fields) => (fields.year = input.number(2) * 100),
  ],

  m: [({ month }) => twoDigits(month), readMonth],
  "-m": [({ month }) => `${month}`, readMonth],
  _m: [
    ({ month }) => blankPadded(month),
    (input, fields) => (fields.month = input.blankPaddedNumber()),
  ],
  B: [monthName, readNamedMonth],
  "^B": [(shown) => monthName(shown).toUpperCase(), readNamedMonth],
  b: [shortMonthName, (input, fields) => (fields.month = readShortMonthName(input))],
  "^b": [(shown) => shortMonthName(shown).toUpperCase(), readNamedMonth],

  d: [({ day }) => twoDigits(day), readDay],
  "-d": [({ day }) => `${day}`, readDay],
  e: [({ day }) => blankPadded(day), (input, fields) => (fields.day = input.blankPaddedNumber())],
  j: [
    ({ days }) => threeDigits(dayOfYear(days)),
    (input, fields) => (fields.dayOfYear = input.number(3)),
  ],

  A: [dayName, skipDayName],
  "^A": [(shown) => dayName(shown).toUpperCase(), skipDayName],
  a: [shortDayName, skipDayName],
  "^a": [(shown) => shortDayName(shown).toUpperCase(), skipDayName],
  u: [({ days }) => `${weekdayOf(days)}`, readWeekday],
  w: [({ days }) => `${weekdayOf(days) % 7}`, readWeekday],
  G: [
    ({ days }) => fourDigits(calendarWeek(days)[0]),
    (input, fields) => (fields.weekYear = input.number(4)),
  ],
  g: [
    ({ days }) => twoDigits(calendarWeek(days)[0] % 100),
    (input, fields) => (fields.weekYear = input.number(2)),
  ],
  V: [
    ({ days }) => twoDigits(calendarWeek(days)[1]),
    (input, fields) => (fields.week = input.number(2)),
  ],

  H: [({ hour }) => twoDigits(hour), hourReader(24, "0")],
  k: [({ hour }) => blankPadded(hour), hourReader(24, " ")],
  I: [(shown) => twoDigits(twelveHour(shown)), hourReader(12, "0")],
  l: [(shown) => blankPadded(twelveHour(shown)), hourReader(12, " ")],
  p: [({ hour }) => (hour < 12 ? "am" : "pm"), readMeridiem],
  P: [({ hour }) => (hour < 12 ? "AM" : "PM"), readMeridiem],
  M: [({ minute }) => twoDigits(minute), (input, fields) => (fields.minute = input.number(2))],
  S: [({ second }) => twoDigits(second), (input, fields) => (fields.second = input.number(2))],
  s: [
    ({ time }) => `${time.toUnix()}`,
    (input, fields) => (fields.unixSeconds = readUnixSeconds(input)),
  ],

  "3N": [({ time }) => threeDigits(time.millisecond), decimalsReader(3)],
  "6N": [({ time }) => sixDigits((time.nanosecond / 1000) | 0), decimalsReader(6)],
  "9N": [nanoseconds, decimalsReader(9)],
  N: [nanoseconds, (input, fields) => (fields.nanosecond = readAllDecimals(input))],

  z: [({ time }) => offsetText(time.offset, "", false), readZone],
  ":z": [({ time }) => offsetText(time.offset, ":", false), readZone],
  "::z": [({ time }) => offsetText(time.offset, ":", true), readZone],
  Z: [({ time }) => time.location.name, readZoneName],
  "^Z": [({ time }) => time.zone.name, readZoneName],
};

/** The directives that stand for other patterns. */
export const SHORTHANDS: Readonly<Record<string, string>> = {
  c: "%a %b %e %T %Y",
  D: "%m/%d/%y",
  x: "%D",
  F: "%Y-%m-%d",
  T: "%H:%M:%S",
  X: "%T",
  R: "%H:%M",
  r: "%I:%M:%S %P",
  h: "%b",
  "^h": "%^b",
  L: "%3N",
  n: "\n",
  t: "\t",
};
