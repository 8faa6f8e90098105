import { Format, Location, Time } from "@crystal-ts/time";
import fc from "fast-check";
import { soup, type Target } from "../target.js";

type Input = readonly [text: string, pattern: string];

const DIRECTIVES = [
  ..."aAbBcCdDeFgGHIjklLmMnNpPrRsStTuVwyYzZ%",
  "_m",
  "-d",
  "^b",
  "^Z",
  "::z",
  "6N",
];
const patterns = soup([...DIRECTIVES.map((name) => `%${name}`), ..."% -:T", "%-", "%::"], 6);
const pieces = soup([
  ..."0129 -+:.,TZ",
  "00",
  "12",
  "24",
  "2024",
  "9999",
  "Feb",
  "Mon",
  "pm",
  "UTC",
  "Asia/Tokyo",
]);

/** Text that fits its pattern up to a cut, so that parsing gets deep before it goes wrong. */
const nearMisses = fc
  .tuple(patterns, fc.integer({ min: -62e9, max: 253e9 }), fc.nat(40), pieces)
  .map(([start, unix, cut, tail]): Input => {
    const pattern = `${start}  `;
    const printed = Time.unix(unix).in(Location.load("America/St_Johns")).toString(pattern);
    return [printed.slice(0, cut) + tail, pattern];
  });

export const target: Target<Input> = {
  inputs: fc.oneof(fc.tuple(pieces, patterns), nearMisses),
  run([text, pattern]) {
    const format = new Format(pattern, Location.load("Europe/Berlin"));
    const time = format.parse(text);
    return [format.format(time), time.inspect()];
  },
  raises: [
    "Time::Format::Error",
    "Time::Location::InvalidLocationNameError",
    "Time::Location::InvalidTimezoneOffsetError",
    "ArgumentError",
    "IndexError",
    "OverflowError",
    "LimitError",
  ],
  large: {
    directives: (size) => ["12 ".repeat(size / 3), "%d ".repeat(size / 3)],
    literal: (size) => ["x".repeat(size), "x".repeat(size)],
    decimals: (size) => ["1".repeat(size), "%N"],
    "zone names": (size) => ["UTC ".repeat(size / 4), "%Z ".repeat(size / 4)],
    "a long zone name": (size) => ["A".repeat(size), "%Z"],
  },
};
