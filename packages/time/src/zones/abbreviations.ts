// `Intl` knows a zone's offsets, but neither tzdata's abbreviations nor which offsets are
// daylight-saving time. It also accepts names that tzdata lacks. A small table fills these gaps.
import { offsetText, Zone } from "./zone.js";

/** What an offset is called from an instant on. */
export interface Label {
  readonly zone: Zone;
  readonly since: number;
}

/** tzdata's name for an offset that has no other: `-03`, `+0545`. */
export function numericName(offset: number): string {
  return offsetText(offset, "", "auto").replace(/(?<=^...)00$/, "");
}

/** Reads `NAME,MINUTES[,SINCE]`. A `*` marks daylight-saving time, and a numeric name is left out. */
export function parseLabel(text: string): Label {
  const [marked = "", minutes, since] = text.split(",");
  const offset = Math.round(Number(minutes) * 60);
  const name = marked.replace("*", "") || numericName(offset);
  return {
    zone: new Zone(name, offset, marked.endsWith("*")),
    since: since === undefined ? Number.NEGATIVE_INFINITY : Number(since),
  };
}

/**
 * The zone for an offset at an instant. With no label for it, a place's first offset is its local
 * mean time, and any other goes by its number.
 */
export function labelledZone(
  labels: readonly Label[],
  offset: number,
  unixSeconds: number,
  firstOffset: number,
): Zone {
  const label = labels.findLast(
    ({ zone, since }) => zone.offset === offset && since <= unixSeconds,
  );
  return (
    label?.zone ?? new Zone(offset === firstOffset ? "LMT" : numericName(offset), offset, false)
  );
}
