import { type IO, Struct } from "@crystal-ts/core";
import { writeOrReturn } from "@crystal-ts/core/internal";
import {
  LAST_NANOSECOND,
  NANOSECONDS_PER_SECOND,
  SECONDS_PER_DAY,
  SECONDS_PER_HOUR,
  SECONDS_PER_MINUTE,
} from "../calendar.js";
import { wrongType } from "../errors.js";
import { nineDigits, twoDigits } from "../format/digits.js";
import {
  add,
  floorQuotient,
  INT64_MAX,
  INT64_MIN,
  integer,
  multiply,
  quotient,
  remainder,
  subtract,
} from "../int64.js";
import type { Time } from "../time.js";
import { timeClass } from "../time-class.js";
import {
  type Amount,
  floatNanoseconds,
  floatOf,
  isInt,
  type SpanOptions,
  wholeSecondsOf,
} from "./parts.js";

function checked(span: Span): Span {
  return span instanceof Span ? span : wrongType("a Time::Span", span);
}

/**
 * A length of time, positive or negative, exact to the nanosecond. `seconds`, `days` and their kin
 * are the short way to make one.
 *
 * @crystal Time::Span
 * @example
 * const flight = new Span({ hours: 26, minutes: 5 }); // => 1.02:05:00
 * [flight.days, flight.hours, flight.totalMinutes]; // => [1, 2, 1565]
 */
export class Span extends Struct {
  static readonly crystalName: string = "Time::Span";

  /**
   * The longest span.
   * @crystal Time::Span::MAX
   */
  static readonly MAX: Span = new Span({ seconds: INT64_MAX, nanoseconds: LAST_NANOSECOND });

  /**
   * The most negative span.
   * @crystal Time::Span::MIN
   */
  static readonly MIN: Span = new Span({ seconds: INT64_MIN, nanoseconds: -LAST_NANOSECOND });

  /**
   * No time at all.
   * @crystal Time::Span::ZERO
   */
  static readonly ZERO: Span = new Span();

  /**
   * The same as `ZERO`.
   * @crystal Time::Span.zero
   */
  static readonly zero: Span = Span.ZERO;

  /**
   * `ZERO`, as the start of a sum.
   * @crystal Time::Span.additive_identity
   */
  static readonly additiveIdentity: Span = Span.ZERO;

  declare private readonly wholeSeconds: number | bigint;

  /**
   * The fraction of a second in nanoseconds. Like every part, it has the span's sign.
   * @crystal Time::Span#nanoseconds
   */
  declare readonly nanoseconds: number;

  /**
   * Adds up the parts. Raises `ArgumentError` if the seconds do not fit in 64 bits.
   * @crystal Time::Span.new
   */
  constructor(parts: SpanOptions = {}) {
    super();
    if (typeof parts !== "object" || parts === null) wrongType("the parts of a span", parts);
    const nanoseconds = integer(parts.nanoseconds ?? 0);
    const whole = add(wholeSecondsOf(parts), quotient(nanoseconds, NANOSECONDS_PER_SECOND));
    const fraction = Number(remainder(nanoseconds, NANOSECONDS_PER_SECOND));
    const carry = whole > 0 && fraction < 0 ? -1 : Number(whole < 0 && fraction > 0);
    this.wholeSeconds = add(whole, carry);
    this.nanoseconds = (fraction - carry * NANOSECONDS_PER_SECOND) | 0;
  }

  /**
   * The whole days.
   * @crystal Time::Span#days
   */
  get days(): number {
    return Number(quotient(this.wholeSeconds, SECONDS_PER_DAY));
  }

  /**
   * The hours left after the days.
   * @crystal Time::Span#hours
   */
  get hours(): number {
    return (Number(remainder(this.wholeSeconds, SECONDS_PER_DAY)) / SECONDS_PER_HOUR) | 0;
  }

  /**
   * The minutes left after the hours.
   * @crystal Time::Span#minutes
   */
  get minutes(): number {
    return (Number(remainder(this.wholeSeconds, SECONDS_PER_HOUR)) / SECONDS_PER_MINUTE) | 0;
  }

  /**
   * The seconds left after the minutes.
   * @crystal Time::Span#seconds
   */
  get seconds(): number {
    return Number(remainder(this.wholeSeconds, SECONDS_PER_MINUTE));
  }

  /**
   * The fraction of a second in milliseconds, rounded down.
   * @crystal Time::Span#milliseconds
   */
  get milliseconds(): number {
    return Math.floor(this.nanoseconds / 1e6);
  }

  /**
   * The fraction of a second in microseconds, rounded down.
   * @crystal Time::Span#microseconds
   */
  get microseconds(): number {
    return Math.floor(this.nanoseconds / 1e3);
  }

  /**
   * The whole length in weeks, as a float.
   * @crystal Time::Span#total_weeks
   */
  get totalWeeks(): number {
    return this.totalDays / 7;
  }

  /**
   * The whole length in days, as a float.
   * @crystal Time::Span#total_days
   */
  get totalDays(): number {
    return this.totalHours / 24;
  }

  /**
   * The whole length in hours, as a float.
   * @crystal Time::Span#total_hours
   */
  get totalHours(): number {
    return this.totalMinutes / 60;
  }

  /**
   * The whole length in minutes, as a float.
   * @crystal Time::Span#total_minutes
   */
  get totalMinutes(): number {
    return this.totalSeconds / 60;
  }

  /**
   * The whole length in seconds, as a float.
   * @crystal Time::Span#total_seconds
   */
  get totalSeconds(): number {
    return Number(this.wholeSeconds) + this.nanoseconds / NANOSECONDS_PER_SECOND;
  }

  /**
   * The whole length in milliseconds, as a float.
   * @crystal Time::Span#total_milliseconds
   */
  get totalMilliseconds(): number {
    return this.totalNanoseconds / 1e6;
  }

  /**
   * The whole length in microseconds, as a float.
   * @crystal Time::Span#total_microseconds
   */
  get totalMicroseconds(): number {
    return this.totalNanoseconds / 1e3;
  }

  /**
   * The whole length in nanoseconds, as a float.
   * @crystal Time::Span#total_nanoseconds
   */
  get totalNanoseconds(): number {
    return Number(this.wholeSeconds) * NANOSECONDS_PER_SECOND + this.nanoseconds;
  }

  /**
   * -1, 0 or 1.
   * @crystal Time::Span#sign
   */
  get sign(): number {
    return Math.sign(Number(this.wholeSeconds) || this.nanoseconds);
  }

  /**
   * The same as `totalSeconds`.
   * @crystal Time::Span#to_f
   */
  toF(): number {
    return this.totalSeconds;
  }

  /**
   * The length in whole seconds: a bigint only past 2^53, which is 285 million years.
   * @crystal Time::Span#to_i
   */
  toI(): number | bigint {
    return this.wholeSeconds;
  }

  /**
   * Whether it has no length.
   * @crystal Time::Span#zero?
   */
  isZero(): boolean {
    return this.sign === 0;
  }

  /**
   * Whether it is above zero.
   * @crystal Time::Span#positive?
   */
  isPositive(): boolean {
    return this.sign > 0;
  }

  /**
   * Whether it is below zero.
   * @crystal Time::Span#negative?
   */
  isNegative(): boolean {
    return this.sign < 0;
  }

  /**
   * The sum. Like all arithmetic on spans, it raises `OverflowError` past `MIN` or `MAX`.
   * @crystal Time::Span#+
   */
  plus(other: Span): Span {
    const seconds = add(this.wholeSeconds, checked(other).wholeSeconds);
    return new Span({ seconds, nanoseconds: this.nanoseconds + other.nanoseconds });
  }

  /**
   * The difference.
   * @crystal Time::Span#-
   */
  minus(other: Span): Span {
    const seconds = subtract(this.wholeSeconds, checked(other).wholeSeconds);
    return new Span({ seconds, nanoseconds: this.nanoseconds - other.nanoseconds });
  }

  /**
   * The same length with the other sign.
   * @crystal Time::Span#-
   */
  negate(): Span {
    return Span.ZERO.minus(this);
  }

  /**
   * The same length, not negative.
   * @crystal Time::Span#abs
   */
  abs(): Span {
    return this.isNegative() ? this.negate() : this;
  }

  /**
   * The product: exact for an integer, and to the nearest nanosecond for a float.
   * @crystal Time::Span#*
   */
  times(factor: Amount): Span {
    if (!isInt(factor)) return new Span(floatNanoseconds(this.totalNanoseconds * floatOf(factor)));
    const seconds = multiply(this.wholeSeconds, factor);
    return new Span({ seconds, nanoseconds: multiply(this.nanoseconds, factor) });
  }

  /**
   * A share of this span, or how many times another span goes into it.
   *
   * @crystal Time::Span#/
   * @example
   * hours(1).dividedBy(8); // => 00:07:30
   * hours(1).dividedBy(minutes(40)); // => 1.5
   */
  dividedBy(divisor: Amount): Span;
  dividedBy(other: Span): number;
  dividedBy(by: Amount | Span): Span | number {
    if (by instanceof Span) return this.totalNanoseconds / by.totalNanoseconds;
    if (!isInt(by)) return new Span(floatNanoseconds(this.totalNanoseconds / floatOf(by)));
    const divisor = integer(by);
    const seconds = quotient(this.wholeSeconds, divisor);
    const leftOver = multiply(remainder(this.wholeSeconds, divisor), NANOSECONDS_PER_SECOND);
    const nanoseconds = add(quotient(this.nanoseconds, divisor), floorQuotient(leftOver, divisor));
    return new Span({ seconds, nanoseconds });
  }

  /**
   * -1, 0 or 1 as this is less than, equal to or greater than `other`.
   * @crystal Time::Span#<=>
   */
  compare(other: Span): number {
    const theirs = checked(other).wholeSeconds;
    if (this.wholeSeconds !== theirs) return this.wholeSeconds < theirs ? -1 : 1;
    return Math.sign(this.nanoseconds - other.nanoseconds);
  }

  /**
   * Whether `other` is a span of the same length.
   * @crystal Time::Span#==
   */
  override equals(other: unknown): boolean {
    return other instanceof Span && this.compare(other) === 0;
  }

  /**
   * The local time this long from now.
   * @crystal Time::Span#from_now
   */
  fromNow(): Time {
    return timeClass().local().plus(this);
  }

  /**
   * The local time this long before now.
   * @crystal Time::Span#ago
   */
  ago(): Time {
    return timeClass().local().minus(this);
  }

  /**
   * `days.hh:mm:ss.nnnnnnnnn`, without days or a fraction that are zero.
   * @crystal Time::Span#inspect
   */
  override inspect(): string;
  override inspect(io: IO): void;
  override inspect(io?: IO): string | undefined {
    const sign = this.isNegative() ? "-" : "";
    const days = this.days === 0 ? "" : `${Math.abs(this.days)}.`;
    const clock = [this.hours, this.minutes, this.seconds].map((part) => twoDigits(Math.abs(part)));
    const fraction = this.nanoseconds === 0 ? "" : `.${nineDigits(Math.abs(this.nanoseconds))}`;
    return writeOrReturn(sign + days + clock.join(":") + fraction, io);
  }

  /** Makes `<` and `>=` exact, by giving them nanoseconds. Anything else gets the text. */
  [Symbol.toPrimitive](hint: string): bigint | string {
    if (hint !== "number") return this.toString();
    return BigInt(this.wholeSeconds) * 1_000_000_000n + BigInt(this.nanoseconds);
  }
}
