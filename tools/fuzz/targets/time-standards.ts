import { Format } from "@crystal-ts/time";
import fc from "fast-check";
import { soup, type Target } from "../target.js";

const SAMPLES = {
  RFC_3339: ["2024-02-29T23:59:59.123+05:30", "0001-01-01 00:00:00Z"],
  RFC_2822: ["Thu, 29 Feb 2024 (leap) 23:59:59 -0330", "1 Jan 99 00:00 EST"],
  HTTP_DATE: ["Thursday, 29-Feb-24 23:59:59 GMT", "Thu Feb  1 00:00:00 2024"],
  ISO_8601_DATE_TIME: ["2020-W53-7T23,5Z", "2024366T235959.5+0100", "9999-12-31T24:00Z"],
} as const;

type Input = readonly [standard: keyof typeof SAMPLES, text: string];

const samples = Object.entries(SAMPLES).flatMap(([name, texts]) =>
  texts.map((text) => [name, text] as Input),
);
const pieces = soup([..."0159 -+:.,TWZ()", "00", "24", "60", "Dec", "Sun", "GMT"], 4);

export const target: Target<Input> = {
  inputs: fc
    .tuple(fc.constantFrom(...samples), fc.nat(40), fc.nat(4), pieces)
    .map(([[name, text], at, cut, patch]) => [
      name,
      text.slice(0, at) + patch + text.slice(at + cut),
    ]),
  run: ([name, text]) => Format[name].format(Format[name].parse(text)),
  raises: [
    "Time::Format::Error",
    "Time::Location::InvalidTimezoneOffsetError",
    "ArgumentError",
    "IndexError",
    "Exception",
  ],
  large: {
    comment: (size) => ["RFC_2822", `(${"x ".repeat(size / 2)}) 1 Jan 2024 00:00 GMT`],
    decimals: (size) => ["ISO_8601_DATE_TIME", `2024-01-01T00:00:00.${"1".repeat(size)}Z`],
    "a long name": (size) => ["HTTP_DATE", "a".repeat(size)],
  },
};
