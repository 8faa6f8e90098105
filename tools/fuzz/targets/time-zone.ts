import { Location, Time } from "@crystal-ts/time";
import fc from "fast-check";
import { soup, type Target } from "../target.js";

const SAMPLES = [
  "EST5EDT,M3.2.0,M11.1.0",
  "<-02>2<-01>,J1/-167,365/167:59",
  "Europe/Berlin",
  "UTC0",
];
const pieces = soup([..."0159+-:,./<>JM", "24", "365", "CET", "Asia"], 3);

/** Reads text as the name of a zone, or failing that as a POSIX TZ string. */
export const target: Target<string> = {
  inputs: fc
    .tuple(fc.constantFrom(...SAMPLES), fc.nat(30), fc.nat(3), pieces)
    .map(([text, at, cut, patch]) => text.slice(0, at) + patch + text.slice(at + cut)),
  run(text) {
    const location = Location.loadOrNull(text) ?? Location.posixTz("Fuzz", text);
    return [1, 1970, 9999].map((year) => Time.local(year, 1, 2, { location }).inspect());
  },
  raises: [
    "Time::Location::InvalidLocationNameError",
    "Time::Location::InvalidTimezoneOffsetError",
    "ArgumentError",
  ],
  large: {
    name: (size) => "A".repeat(size),
    zeros: (size) => `EST${"0".repeat(size)}5EDT`,
  },
};
