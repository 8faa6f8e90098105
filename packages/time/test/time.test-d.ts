import {
  type Instant,
  type Location,
  months,
  type Span,
  seconds,
  Time,
  type Zone,
} from "@crystal-ts/time";
import { expectTypeOf, test } from "vitest";

const time = Time.utc();

test("an operator's result follows its operand", () => {
  expectTypeOf(time.minus(time)).toEqualTypeOf<Span>();
  expectTypeOf(time.minus(months(1))).toEqualTypeOf<Time>();
  expectTypeOf(Time.instant().minus(seconds(1))).toEqualTypeOf<Instant>();
  expectTypeOf(seconds(1).dividedBy(seconds(2))).toEqualTypeOf<number>();
  expectTypeOf(seconds(1).dividedBy(2)).toEqualTypeOf<Span>();
});

test("measure is async only for an async block", () => {
  expectTypeOf(Time.measure(() => 1)).toEqualTypeOf<Span>();
  expectTypeOf(Time.measure(async () => 1)).toEqualTypeOf<Promise<Span>>();
});

test("nested names are types too", () => {
  expectTypeOf<Time.Span>().toEqualTypeOf<Span>();
  expectTypeOf<Time.Location>().toEqualTypeOf<Location>();
  expectTypeOf<Time.Instant>().toEqualTypeOf<Instant>();
  expectTypeOf<Time.Location.Zone>().toEqualTypeOf<Zone>();
});

test("what Crystal would not compile", () => {
  // @ts-expect-error a time is not a span
  time.plus(time);
  // @ts-expect-error UTC takes no location
  Time.utc(2020, 1, 1, { location: time.location });
  // @ts-expect-error no such day
  time.atBeginningOfWeek("someday");
  // @ts-expect-error no such unit
  time.shift({ day: 1 });
});
