import { OverflowError } from "@crystal-ts/core";
import { SocketError } from "../errors.js";
import type { Fields, V4Fields, V6Fields } from "./fields.js";
import { parseV4, parseZonedV6, splitZone } from "./parse.js";
import { MAX_ZONE_ID, zoneIdOf } from "./zone.js";

/** An address without its port. */
export interface Host {
  readonly fields: Fields;
  readonly zoneId: number;
}

function isUpTo(max: number, value: number): boolean {
  return Number.isInteger(value) && value >= 0 && value <= max;
}

export function isValidPort(port: number): boolean {
  return isUpTo(0xffff, port);
}

export function checkedHost(address: string): Host {
  const v4 = parseV4(address);
  if (v4 !== null) return { fields: v4, zoneId: 0 };
  const fields = parseZonedV6(address);
  if (fields === null) throw new SocketError(`Invalid IP address: ${address}`);
  const [, zone] = splitZone(address);
  return { fields, zoneId: zone === null ? 0 : zoneIdOf(zone, fields, address) };
}

export function checkedV4(fields: ArrayLike<number>): V4Fields {
  return checkedFields(fields, "IPv4", 4, 0xff) as V4Fields;
}

export function checkedV6(fields: ArrayLike<number>): V6Fields {
  return checkedFields(fields, "IPv6", 8, 0xffff) as V6Fields;
}

function checkedFields(
  given: ArrayLike<number>,
  kind: string,
  count: number,
  max: number,
): number[] {
  if (given.length !== count) {
    throw new SocketError(`An ${kind} address has ${count} fields, not ${given.length}`);
  }
  return Array.from(given, (field) => {
    if (!isUpTo(max, field)) throw new SocketError(`Invalid ${kind} field: ${field}`);
    return field;
  });
}

export function checkedZoneId(zoneId: number): number {
  if (!isUpTo(MAX_ZONE_ID, zoneId)) throw new OverflowError();
  return zoneId;
}
