// `Time` is built on spans and formats, which in turn make times. They reach the class through
// this file, so that no import runs in a circle.
import { wrongType } from "./errors.js";
import type { Time } from "./time.js";

let bound: typeof Time;

export function bindTimeClass(type: typeof Time): void {
  bound = type;
}

export function timeClass(): typeof Time {
  return bound;
}

export function checkTime(time: Time): Time {
  return time instanceof bound ? time : wrongType("a Time", time);
}
