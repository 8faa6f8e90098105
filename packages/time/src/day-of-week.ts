import { type ClassOf, Enum, type EnumLike } from "@crystal-ts/core";

/** A day of the week, or the string for its symbol: `"monday"`. */
export type DayOfWeekLike = EnumLike<DayOfWeek>;

/**
 * The days of the week, numbered as in ISO 8601 from Monday (1) to Sunday (7).
 *
 * @crystal Time::DayOfWeek
 * @example
 * Time.utc(2031, 5, 17).dayOfWeek; // => Time::DayOfWeek::Saturday
 */
export class DayOfWeek extends Enum<
  "monday" | "tuesday" | "wednesday" | "thursday" | "friday" | "saturday" | "sunday"
> {
  static readonly crystalName: string = "Time::DayOfWeek";
  /** @crystal Time::DayOfWeek::Monday */
  static readonly Monday: DayOfWeek = new DayOfWeek("Monday", 1);
  /** @crystal Time::DayOfWeek::Tuesday */
  static readonly Tuesday: DayOfWeek = new DayOfWeek("Tuesday", 2);
  /** @crystal Time::DayOfWeek::Wednesday */
  static readonly Wednesday: DayOfWeek = new DayOfWeek("Wednesday", 3);
  /** @crystal Time::DayOfWeek::Thursday */
  static readonly Thursday: DayOfWeek = new DayOfWeek("Thursday", 4);
  /** @crystal Time::DayOfWeek::Friday */
  static readonly Friday: DayOfWeek = new DayOfWeek("Friday", 5);
  /** @crystal Time::DayOfWeek::Saturday */
  static readonly Saturday: DayOfWeek = new DayOfWeek("Saturday", 6);
  /** @crystal Time::DayOfWeek::Sunday */
  static readonly Sunday: DayOfWeek = new DayOfWeek("Sunday", 7);

  /**
   * The day with this number. Sunday is 0 as well as 7.
   * @crystal Time::DayOfWeek.from_value
   */
  static override fromValue<E extends Enum>(this: ClassOf<E>, value: number): E {
    // biome-ignore lint/complexity/noThisInStatic: `Enum` finds the members through `this`
    return super.fromValue<E>(value === 0 ? 7 : value);
  }

  /**
   * Whether this is Monday.
   * @crystal Time::DayOfWeek#monday?
   */
  isMonday(): boolean {
    return this === DayOfWeek.Monday;
  }

  /**
   * Whether this is Tuesday.
   * @crystal Time::DayOfWeek#tuesday?
   */
  isTuesday(): boolean {
    return this === DayOfWeek.Tuesday;
  }

  /**
   * Whether this is Wednesday.
   * @crystal Time::DayOfWeek#wednesday?
   */
  isWednesday(): boolean {
    return this === DayOfWeek.Wednesday;
  }

  /**
   * Whether this is Thursday.
   * @crystal Time::DayOfWeek#thursday?
   */
  isThursday(): boolean {
    return this === DayOfWeek.Thursday;
  }

  /**
   * Whether this is Friday.
   * @crystal Time::DayOfWeek#friday?
   */
  isFriday(): boolean {
    return this === DayOfWeek.Friday;
  }

  /**
   * Whether this is Saturday.
   * @crystal Time::DayOfWeek#saturday?
   */
  isSaturday(): boolean {
    return this === DayOfWeek.Saturday;
  }

  /**
   * Whether this is Sunday.
   * @crystal Time::DayOfWeek#sunday?
   */
  isSunday(): boolean {
    return this === DayOfWeek.Sunday;
  }
}

export const WEEK: readonly DayOfWeek[] = DayOfWeek.values();
