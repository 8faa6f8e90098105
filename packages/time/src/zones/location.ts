import { ArgumentError, type IO, Reference } from "@crystal-ts/core";
import { writeOrReturn } from "@crystal-ts/core/internal";
import { InvalidLocationNameError, InvalidTimezoneOffsetError, wrongType } from "../errors.js";
import { integer } from "../int64.js";
import type { Time } from "../time.js";
import { ianaRules } from "./iana.js";
import { posixRules } from "./posix.js";
import { FixedRules, type Rules } from "./rules.js";
import { systemZoneNames, tzVariable } from "./system.js";
import { Zone } from "./zone.js";

const UTC_NAMES = ["", "UTC", "Etc/UTC", "GMT", "Etc/GMT"];

const byName = /* @__PURE__ */ new Map<string, Location>();
const byOffset = /* @__PURE__ */ new Map<number, Location>();
let local: Location | undefined;

export function checkLocation(location: Location): Location {
  return location instanceof Location ? location : wrongType("a Time::Location", location);
}

/**
 * A time zone: the offsets that a place's clocks have had, and will have.
 *
 * @crystal Time::Location
 * @example
 * const kathmandu = Location.load("Asia/Kathmandu"); // => #<Time::Location Asia/Kathmandu>
 * Time.utc(2024, 1, 1).in(kathmandu).toString(); // => "2024-01-01 05:45:00 +05:45"
 */
export class Location extends Reference {
  static readonly crystalName: string = "Time::Location";
  /** @crystal Time::Location::Zone */
  static readonly Zone: typeof Zone = Zone;
  /** @crystal Time::Location::InvalidLocationNameError */
  static readonly InvalidLocationNameError: typeof InvalidLocationNameError =
    InvalidLocationNameError;
  /** @crystal Time::Location::InvalidTimezoneOffsetError */
  static readonly InvalidTimezoneOffsetError: typeof InvalidTimezoneOffsetError =
    InvalidTimezoneOffsetError;

  /**
   * Coordinated Universal Time.
   * @crystal Time::Location::UTC
   */
  static readonly UTC: Location = new Location("UTC", new FixedRules(Zone.UTC));

  /**
   * The name it was loaded or made with.
   * @crystal Time::Location#name
   */
  readonly name: string;
  /** @internal */
  readonly rules: Rules;

  private constructor(name: string, rules: Rules) {
    super();
    this.name = name;
    this.rules = rules;
  }

  /**
   * A location that is always so many seconds ahead of UTC. Without a name, it goes by its offset.
   *
   * @crystal Time::Location.fixed
   * @example
   * Location.fixed(-9000); // => #<Time::Location -02:30>
   */
  static fixed(offset: number): Location;
  static fixed(name: string, offset: number): Location;
  static fixed(first: string | number, offset?: number): Location {
    if (typeof first === "string") {
      return new Location(first, new FixedRules(new Zone(first, offset as number, false)));
    }
    const known = byOffset.get(first);
    if (known !== undefined) return known;
    const zone = new Zone(null, first, false);
    const location = new Location(zone.name, new FixedRules(zone));
    // Parsing asks for the same few again and again. Keeping only whole minutes bounds the cache.
    if (first % 60 === 0) byOffset.set(first, location);
    return location;
  }

  /**
   * A location that follows a POSIX TZ string, or `ArgumentError` if `rules` is not one.
   *
   * @crystal Time::Location.posix_tz
   * @example
   * const home = Location.posixTz("Home", "CET-1CEST,M3.5.0,M10.5.0/3");
   * Time.utc(2031, 7, 1).in(home).zone.name; // => "CEST"
   */
  static posixTz(name: string, rules: string): Location {
    const parsed = posixRules(rules);
    if (parsed === null) throw new ArgumentError(`Invalid TZ string: ${rules}`);
    return new Location(name, parsed);
  }

  /**
   * The IANA zone with exactly this name, or `InvalidLocationNameError`. `"Local"` is the local one.
   * @crystal Time::Location.load
   */
  static load(name: string): Location {
    const location = Location.loadOrNull(name);
    if (location === null) throw new InvalidLocationNameError(name);
    return location;
  }

  /**
   * Like `load`, with `null` for an unknown name. A name like a path outside the database still
   * raises, as in Crystal.
   * @crystal Time::Location.load?
   */
  static loadOrNull(name: string): Location | null {
    if (typeof name !== "string") wrongType("the name of a location", name);
    if (UTC_NAMES.includes(name)) return Location.UTC;
    if (name === "Local") return Location.local;
    if (/^[/\\]|\.\./.test(name)) throw new InvalidLocationNameError(name);
    return Location.fromDatabase(name);
  }

  private static fromDatabase(name: string): Location | null {
    const known = byName.get(name);
    if (known !== undefined) return known;
    const rules = ianaRules(name);
    if (rules === null) return null;
    const location = new Location(name, rules);
    byName.set(name, location);
    return location;
  }

  /**
   * The zone that `TZ` names or spells out as a POSIX string, or without `TZ` the system's. It is
   * UTC if that cannot be found.
   * @crystal Time::Location.load_local
   */
  static loadLocal(): Location {
    const tz = tzVariable();
    if (tz === undefined) {
      for (const name of systemZoneNames()) {
        const location = name === undefined ? null : Location.loadOrNull(name);
        if (location !== null) return location;
      }
      return Location.UTC;
    }
    if (tz === "UTC" || tz === "Etc/UTC") return Location.UTC;
    const rules = posixRules(tz);
    return rules ? new Location("Local", rules) : (Location.fromDatabase(tz) ?? Location.UTC);
  }

  /**
   * The default location: what `loadLocal` gave on first use, until it is assigned.
   * @crystal Time::Location.local
   */
  static get local(): Location {
    local ??= Location.loadLocal();
    return local;
  }

  static set local(location: Location) {
    local = checkLocation(location);
  }

  /**
   * The zone in force at a time, or at so many Unix seconds.
   * @crystal Time::Location#lookup
   */
  lookup(time: Time | number | bigint): Zone {
    return this.rules.zoneAt(typeof time === "object" ? time.toUnix() : Number(integer(time)));
  }

  /**
   * Whether it has only ever had one zone.
   * @crystal Time::Location#fixed?
   */
  isFixed(): boolean {
    return this.rules.isFixed;
  }

  /**
   * Whether it equals `UTC`. Another location with no offset does not.
   * @crystal Time::Location#utc?
   */
  isUtc(): boolean {
    return this.equals(Location.UTC);
  }

  /**
   * Whether it equals `Location.local`.
   * @crystal Time::Location#local?
   */
  isLocal(): boolean {
    return this.equals(Location.local);
  }

  /**
   * Whether `other` has the same name and rules.
   * @crystal Time::Location#==
   */
  override equals(other: unknown): boolean {
    if (other === this) return true;
    return (
      other instanceof Location &&
      other.name === this.name &&
      other.rules.identity === this.rules.identity
    );
  }

  /**
   * The name.
   * @crystal Time::Location#to_s
   */
  override toString(): string;
  override toString(io: IO): void;
  override toString(io?: IO): string | undefined {
    return writeOrReturn(this.name, io);
  }

  /**
   * The class and the name.
   * @crystal Time::Location#inspect
   */
  override inspect(): string;
  override inspect(io: IO): void;
  override inspect(io?: IO): string | undefined {
    return writeOrReturn(`#<${Location.crystalName} ${this.name}>`, io);
  }

  /**
   * The name.
   * @crystal Time::Location#to_json
   */
  toJSON(): string {
    return this.name;
  }
}

export declare namespace Location {
  type Zone = InstanceType<typeof Location.Zone>;
  type InvalidLocationNameError = InstanceType<typeof Location.InvalidLocationNameError>;
  type InvalidTimezoneOffsetError = InstanceType<typeof Location.InvalidTimezoneOffsetError>;
}
