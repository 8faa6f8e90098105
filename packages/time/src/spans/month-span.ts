import { OverflowError, Struct } from "@crystal-ts/core";
import { integer } from "../int64.js";
import type { Time } from "../time.js";
import { timeClass } from "../time-class.js";

/**
 * A number of calendar months, whose length depends on the time they are added to.
 *
 * @crystal Time::MonthSpan
 * @example
 * years(2); // => Time::MonthSpan(@value=24)
 */
export class MonthSpan extends Struct {
  static readonly crystalName: string = "Time::MonthSpan";
  /**
   * The number of months.
   * @crystal Time::MonthSpan#value
   */
  readonly value: number;

  /** @crystal Time::MonthSpan.new */
  constructor(value: number | bigint) {
    super();
    const count = integer(value);
    if (typeof count === "bigint") throw new OverflowError();
    this.value = count;
  }

  /**
   * The local time this many months from now.
   * @crystal Time::MonthSpan#from_now
   */
  fromNow(): Time {
    return timeClass().local().plus(this);
  }

  /**
   * The local time this many months before now.
   * @crystal Time::MonthSpan#ago
   */
  ago(): Time {
    return timeClass().local().minus(this);
  }
}
