import type { Time } from "@crystal-ts/time";

// Entries come in runs within one millisecond, so all but the last digits are kept from before.
let lastMillisecond = Number.NaN;
let lastPrefix = "";
const endings: string[] = [];

/** RFC 3339 in UTC, with microseconds. */
export function timestampText(time: Time): string {
  const microsecond = Math.floor(time.nanosecond / 1000);
  const millisecond = time.toUnix() * 1000 + Math.floor(microsecond / 1000);
  if (millisecond !== lastMillisecond) {
    lastMillisecond = millisecond;
    lastPrefix = new Date(millisecond).toISOString().slice(0, -1);
  }
  while (endings.length < 1000) endings.push(`${String(endings.length).padStart(3, "0")}Z`);
  return lastPrefix + endings[microsecond % 1000];
}
