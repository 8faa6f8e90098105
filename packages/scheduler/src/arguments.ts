import { ArgumentError, type Duration, inspect } from "@crystal-ts/core";
import { hasMethod, isPlainObject, toMilliseconds } from "@crystal-ts/core/internal";
import { Location } from "@crystal-ts/time";
import type { CalendarOptions, IntervalOptions } from "./options.js";
import type { Callback } from "./task.js";
import { Interval } from "./timing/elapsed.js";

export const TASK_OPTIONS = ["signal"];
export const CALENDAR_OPTIONS = ["signal", "catchUp", "location"];
const INTERVAL_OPTIONS = ["signal", "catchUp", "firstRun"];

/** Sorts out the `options?, callback` that end every call that makes a task. */
export function optionsAndCallback<Options>(first: unknown, second: unknown): [Options, Callback] {
  const [options, callback] = second === undefined ? [{}, first] : [first ?? {}, second];
  if (typeof callback !== "function") {
    throw new ArgumentError(`Expected a function as the last argument, not ${inspect(callback)}`);
  }
  return [options as Options, callback as Callback];
}

/** A misspelt or misplaced option would otherwise run a task at the wrong time, unnoticed. */
export function checkOptions(options: unknown, names: readonly string[]): void {
  if (!isPlainObject(options)) {
    throw new ArgumentError(`Expected an options object, not ${inspect(options)}`);
  }
  for (const name in options) {
    if (options[name] !== undefined && !names.includes(name)) {
      throw new ArgumentError(`Option ${name} does not apply here: expected ${names.join(", ")}`);
    }
  }
  if (options.signal != null && !hasMethod(options.signal, "addEventListener")) {
    throw new ArgumentError(`The signal must be an AbortSignal, not ${inspect(options.signal)}`);
  }
}

/** Gives a duration in milliseconds. */
export function checkDuration(name: string, duration: Duration, mayBeZero = false): number {
  const length = duration == null ? Number.NaN : toMilliseconds(duration);
  if (!Number.isFinite(length)) {
    const wanted = "a Span or a finite number of seconds";
    throw new ArgumentError(`The ${name} must be ${wanted}, not ${inspect(duration)}`);
  }
  if (length > 0 || (mayBeZero && length === 0)) return length;
  const wanted = mayBeZero ? "zero or more" : "more than zero";
  throw new ArgumentError(`The ${name} must be ${wanted}, not ${inspect(duration)}`);
}

export function intervalTiming(interval: Duration, options: IntervalOptions): Interval {
  checkOptions(options, INTERVAL_OPTIONS);
  return new Interval(checkDuration("interval", interval), options.firstRun ?? false);
}

export function locationOf({ location = Location.local }: CalendarOptions): Location {
  if (typeof location === "string") return Location.load(location);
  if (location instanceof Location) return location;
  throw new ArgumentError(`The location must be a Location or its name, not ${inspect(location)}`);
}
