import { IANAZone } from "luxon";
import { DAYS_PER_400_YEARS, SECONDS_PER_DAY } from "../calendar.js";
import { ZONE_LABELS } from "./abbreviations.generated.js";
import { type Label, labelledZone, parseLabel } from "./abbreviations.js";
import { FixedRules, type Rules } from "./rules.js";
import type { Zone } from "./zone.js";

// Six days. No zone in tzdata's main data leaves an offset and comes back to it sooner, so a block
// whose ends agree holds no change.
const BLOCK_SECONDS = 2 ** 19;
// Nothing changes before 1800, and after 2100 the rules repeat with the calendar. Folding all
// instants into these years bounds the cache.
const YEAR_1800 = -5_364_662_400;
const YEAR_2100 = 4_102_444_800;
const CYCLE_SECONDS = DAYS_PER_400_YEARS * SECONDS_PER_DAY;

/** A stretch of a block that lies in one zone, and the rest of the block. */
interface Interval {
  readonly zone: Zone;
  readonly end: number;
  readonly next: Interval | null;
}

/** A zone of the IANA database. luxon is asked about each block of time once. */
export class IanaRules implements Rules {
  readonly identity: string = "IANA";
  readonly isFixed: boolean = false;
  readonly #source: IANAZone;
  readonly #labels: readonly Label[];
  readonly #firstOffset: number;
  readonly #zones = new Map<string, Zone>();
  readonly #blocks = new Map<number, Interval>();

  constructor(source: IANAZone, labels: readonly Label[]) {
    this.#source = source;
    this.#labels = labels;
    this.#firstOffset = this.#offsetAt(YEAR_1800);
  }

  zoneAt(unixSeconds: number): Zone {
    const instant =
      unixSeconds < YEAR_2100
        ? Math.max(unixSeconds, YEAR_1800)
        : YEAR_2100 + ((unixSeconds - YEAR_2100) % CYCLE_SECONDS);
    const index = Math.floor(instant / BLOCK_SECONDS) | 0;
    let interval = this.#blocks.get(index) ?? this.#survey(index);
    while (interval.next !== null && instant >= interval.end) interval = interval.next;
    return interval.zone;
  }

  #survey(index: number): Interval {
    const start = index * BLOCK_SECONDS;
    const end = start + BLOCK_SECONDS;
    let previous = this.#blocks.get(index - 1);
    while (previous?.next) previous = previous.next;
    const last = this.#blocks.get(index + 1)?.zone ?? this.#probe(end);
    const block = this.#intervals(start, previous?.zone ?? this.#probe(start), end, last);
    this.#blocks.set(index, block);
    return block;
  }

  /** Cuts the time from `start` to `end` at each change of zone, found by bisection. */
  #intervals(start: number, zone: Zone, end: number, last: Zone): Interval {
    if (zone === last) return { zone, end, next: null };
    let [before, after] = [start, end];
    while (after - before > 1) {
      const middle = Math.floor((before + after) / 2);
      if (this.#probe(middle) === zone) before = middle;
      else after = middle;
    }
    return { zone, end: after, next: this.#intervals(after, this.#probe(after), end, last) };
  }

  /** Equal zones come back as one object. */
  #probe(instant: number): Zone {
    const zone = labelledZone(this.#labels, this.#offsetAt(instant), instant, this.#firstOffset);
    const key = `${zone.name} ${zone.offset} ${zone.isDst()}`;
    if (!this.#zones.has(key)) this.#zones.set(key, zone);
    return this.#zones.get(key) as Zone;
  }

  #offsetAt(instant: number): number {
    return Math.round(this.#source.offset(instant * 1000) * 60);
  }
}

let table: Map<string, string> | undefined;

function labelsByName(): Map<string, string> {
  table ??= new Map(
    ZONE_LABELS.split("\n").flatMap((line) => {
      const [names = "", labels = ""] = line.split("|");
      return names.split(" ").map((name): [string, string] => [name, labels]);
    }),
  );
  return table;
}

/** Whether a name may be of a zone newer than the table, and not a misspelling that `Intl` allows. */
function mayBeNewZone(name: string): boolean {
  if (!/^(?!SystemV)[A-Z][a-z]+(?:\/[A-Z][\w-]{1,30}){1,2}$/.test(name)) return false;
  const folded = name.toLowerCase();
  return ![...labelsByName().keys()].some((known) => known.toLowerCase() === folded);
}

/** The rules of the zone with exactly this name, if the runtime has them. */
export function ianaRules(name: string): Rules | null {
  const entry = labelsByName().get(name);
  if (entry?.startsWith("=")) return new FixedRules(parseLabel(entry.slice(1)).zone, "IANA");
  // luxon keeps every zone it is asked to create, so unknown names are checked first.
  if (entry === undefined && !(mayBeNewZone(name) && IANAZone.isValidZone(name))) return null;
  const source = IANAZone.create(name);
  return source.isValid ? new IanaRules(source, entry?.match(/\S+/g)?.map(parseLabel) ?? []) : null;
}
