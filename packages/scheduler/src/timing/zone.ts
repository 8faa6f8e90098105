// A "reading" is what a zone's clocks show, counted in milliseconds as if it were a UTC time.
import type { Location } from "@crystal-ts/time";

export const SECOND = 1000;
export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;

export function offsetAt(location: Location, instant: number): number {
  return location.lookup(Math.floor(instant / SECOND)).offset * SECOND;
}

/**
 * The instant of a reading. One that comes twice gives the first. One that the clocks jump over is
 * read with the offset before the jump, so that 02:30 becomes 03:30.
 */
export function instantOf(
  location: Location,
  reading: number,
): { instant: number; isSkipped: boolean } {
  const before = offsetAt(location, reading - DAY);
  const after = offsetAt(location, reading + DAY);
  const shows = (offset: number): boolean => offsetAt(location, reading - offset) === offset;
  if (before === after || shows(before)) return { instant: reading - before, isSkipped: false };
  return shows(after)
    ? { instant: reading - after, isSkipped: false }
    : { instant: reading - before, isSkipped: true };
}
