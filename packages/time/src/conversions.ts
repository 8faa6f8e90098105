import { ArgumentError } from "@crystal-ts/core";
import { hasMethod } from "@crystal-ts/core/internal";
import { DateTime, FixedOffsetZone, IANAZone } from "luxon";
import { wrongType } from "./errors.js";
import type { Time } from "./time.js";
import { IanaRules } from "./zones/iana.js";
import { Location } from "./zones/location.js";

export function millisecondsOfDate(date: Date): number {
  // Not `instanceof`, which fails across realms and fake timers.
  if (!hasMethod(date, "getTime")) wrongType("a Date", date);
  const milliseconds = date.getTime();
  if (Number.isNaN(milliseconds)) throw new ArgumentError("Invalid time: the Date is invalid");
  return milliseconds;
}

export function locationOfDateTime(dateTime: DateTime): Location {
  if (!DateTime.isDateTime(dateTime)) wrongType("a luxon DateTime", dateTime);
  const { zone, isValid, invalidReason } = dateTime;
  if (!isValid) throw new ArgumentError(`Invalid time: ${invalidReason}`);
  const offset = Math.round(dateTime.offset * 60);
  const named =
    zone.type === "iana" || zone.type === "system" ? Location.loadOrNull(zone.name) : null;
  return named ?? (offset === 0 ? Location.UTC : Location.fixed(offset));
}

export function dateTimeOf(time: Time): DateTime<true> {
  const { location, offset } = time;
  const zone =
    location.rules instanceof IanaRules
      ? IANAZone.create(location.name)
      : FixedOffsetZone.instance(offset / 60);
  // Every `Time` is within luxon's range, and both kinds of zone are known to be valid.
  return DateTime.fromMillis(time.toUnixMs(), { zone }) as DateTime<true>;
}
