import { type IO, Struct } from "@crystal-ts/core";
import { isIO, writeOrReturn } from "@crystal-ts/core/internal";
import { isBetween } from "../calendar.js";
import { InvalidTimezoneOffsetError } from "../errors.js";
import { twoDigits } from "../format/digits.js";

/** How to write an offset. */
export interface OffsetOptions {
  /** Whether colons part the hours, minutes and seconds, as they do by default. */
  readonly withColon?: boolean | undefined;
  /** Whether to write the seconds. The default, `"auto"`, does unless they are zero. */
  readonly withSeconds?: boolean | "auto" | undefined;
}

export function offsetText(offset: number, colon: string, withSeconds: boolean | "auto"): string {
  const size = Math.abs(offset);
  const hours = (offset < 0 ? "-" : "+") + twoDigits((size / 3600) | 0);
  const text = hours + colon + twoDigits(((size / 60) | 0) % 60);
  const hasSeconds = withSeconds === "auto" ? size % 60 !== 0 : withSeconds;
  return hasSeconds ? text + colon + twoDigits(size % 60) : text;
}

/**
 * One of the offsets that a location uses, such as its summer time.
 *
 * @crystal Time::Location::Zone
 * @example
 * const { zone } = Time.utc(2024, 7, 1).in(Location.load("Europe/London"));
 * zone; // => Time::Location::Zone(BST +01:00 (3600s) DST)
 */
export class Zone extends Struct {
  static readonly crystalName: string = "Time::Location::Zone";
  /**
   * The only zone of `Location.UTC`.
   * @crystal Time::Location::Zone::UTC
   */
  static readonly UTC: Zone = new Zone("UTC", 0, false);

  private readonly abbreviation: string | null;
  /**
   * The seconds by which it is ahead of UTC.
   * @crystal Time::Location::Zone#offset
   */
  readonly offset: number;
  private readonly dst: boolean;

  /** @crystal Time::Location::Zone.new */
  constructor(name: string | null | undefined, offset: number, dst: boolean) {
    super();
    if (!isBetween(offset, -89_999, 93_599)) throw new InvalidTimezoneOffsetError(offset);
    this.abbreviation = name ?? null;
    this.offset = offset | 0;
    this.dst = dst;
  }

  /**
   * The abbreviation, or the offset if there is none.
   * @crystal Time::Location::Zone#name
   */
  get name(): string {
    return this.abbreviation ?? this.format();
  }

  /**
   * Whether it is daylight-saving time.
   * @crystal Time::Location::Zone#dst?
   */
  isDst(): boolean {
    return this.dst;
  }

  /**
   * The offset, as in `+05:30`.
   * @crystal Time::Location::Zone#format
   */
  format(options?: OffsetOptions): string;
  format(io: IO, options?: OffsetOptions): void;
  format(first?: IO | OffsetOptions, second?: OffsetOptions): string | undefined {
    const [io, options] = isIO(first) ? [first, second] : [undefined, first];
    const colon = options?.withColon === false ? "" : ":";
    return writeOrReturn(offsetText(this.offset, colon, options?.withSeconds ?? "auto"), io);
  }

  /**
   * The abbreviation, the offset, and `DST` or `STD`.
   * @crystal Time::Location::Zone#inspect
   */
  override inspect(): string;
  override inspect(io: IO): void;
  override inspect(io?: IO): string | undefined {
    const name = this.abbreviation === null ? "" : `${this.abbreviation} `;
    const details = `${this.format()} (${this.offset}s) ${this.dst ? "DST" : "STD"}`;
    return writeOrReturn(`${Zone.crystalName}(${name}${details})`, io);
  }
}
