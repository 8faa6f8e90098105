import { Struct } from "@crystal-ts/core";
import { monotonicReading } from "../clock.js";
import { wrongType } from "../errors.js";
import { Span } from "./span.js";

/**
 * A reading of the monotonic clock, which setting the system's time does not move. Only the
 * distance between two of them means anything. Take one with `Time.instant()`.
 *
 * @crystal Time::Instant
 * @example
 * const start = Time.instant();
 * start.plus(seconds(3)).minus(start); // => 00:00:03
 */
export class Instant extends Struct {
  static readonly crystalName: string = "Time::Instant";
  private readonly reading: Span;

  private constructor(reading: Span) {
    super();
    this.reading = reading;
  }

  /** @internal */
  static now(): Instant {
    return new Instant(new Span(monotonicReading()));
  }

  private static readingOf(instant: Instant): Span {
    return instant instanceof Instant ? instant.reading : wrongType("a Time::Instant", instant);
  }

  /**
   * The instant a span later.
   * @crystal Time::Instant#+
   */
  plus(span: Span): Instant {
    return new Instant(this.reading.plus(span));
  }

  /**
   * The span since another instant, which may be negative, or the instant a span earlier.
   * @crystal Time::Instant#-
   */
  minus(other: Instant): Span;
  minus(span: Span): Instant;
  minus(other: Instant | Span): Instant | Span {
    if (other instanceof Instant) return this.reading.minus(other.reading);
    return new Instant(this.reading.minus(other));
  }

  /**
   * -1, 0 or 1 as this is before, at or after `other`.
   * @crystal Time::Instant#<=>
   */
  compare(other: Instant): number {
    return this.reading.compare(Instant.readingOf(other));
  }

  /**
   * The span since `other`, or zero if that is the later one.
   * @crystal Time::Instant#duration_since
   */
  durationSince(other: Instant): Span {
    const span = this.reading.minus(Instant.readingOf(other));
    return span.isNegative() ? Span.ZERO : span;
  }

  /**
   * The span from this instant until now, never negative.
   * @crystal Time::Instant#elapsed
   */
  elapsed(): Span {
    return Instant.now().durationSince(this);
  }

  override instanceVariables(): object {
    return { seconds: this.reading.toI(), nanoseconds: this.reading.nanoseconds };
  }

  /** Makes `<` and `>=` exact, by giving them nanoseconds. Anything else gets the text. */
  [Symbol.toPrimitive](hint: string): bigint | string {
    return hint === "number" ? this.reading[Symbol.toPrimitive](hint) : this.toString();
  }
}
