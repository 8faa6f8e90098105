export { DayOfWeek, type DayOfWeekLike } from "./day-of-week.js";
export {
  FormatError,
  InvalidLocationNameError,
  InvalidTimezoneOffsetError,
  TimeError,
} from "./errors.js";
export { Format } from "./format/format.js";
export type { Rfc3339Format, Rfc3339Options, StandardFormat } from "./format/standards.js";
export type {
  ClockArguments,
  ClockOptions,
  DateOptions,
  EpochOptions,
  FractionOptions,
  LocationOptions,
  ShiftOptions,
} from "./options.js";
export { Instant } from "./spans/instant.js";
export { MonthSpan } from "./spans/month-span.js";
export type { Amount, SpanOptions } from "./spans/parts.js";
export { Span } from "./spans/span.js";
export {
  days,
  days as day,
  hours,
  hours as hour,
  microseconds,
  microseconds as microsecond,
  milliseconds,
  milliseconds as millisecond,
  minutes,
  minutes as minute,
  months,
  months as month,
  nanoseconds,
  nanoseconds as nanosecond,
  seconds,
  seconds as second,
  weeks,
  weeks as week,
  years,
  years as year,
} from "./spans/units.js";
export { Time } from "./time.js";
export { Location } from "./zones/location.js";
export { type OffsetOptions, Zone } from "./zones/zone.js";
