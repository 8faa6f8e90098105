import type { Time } from "@crystal-ts/time";

// Entries come in runs within one second, so all but the fraction is kept from the last.
let lastSecond = Number.NaN;
let lastPrefix = "";

/** RFC 3339 in UTC, with microseconds. */
export function timestampText(time: Time): string {
  const second = time.toUnix();
  if (second !== lastSecond) {
    lastSecond = second;
    lastPrefix = new Date(second * 1000).toISOString().slice(0, -"000Z".length);
  }
  return `${lastPrefix}${String(Math.floor(time.nanosecond / 1000)).padStart(6, "0")}Z`;
}
