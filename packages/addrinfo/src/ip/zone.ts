import { SocketError } from "../errors.js";
import { describeCode, osError } from "../os-error.js";
import type { V6Fields } from "./fields.js";
import { interfaceIndexes } from "./interfaces.js";

export const MAX_ZONE_ID = 2 ** 31 - 1;

// What `String#to_i?` accepts.
const INTEGER = /^[^\S\ufeff]*[+-]?\d+[^\S\ufeff]*$/;

/** The interface that the `zone` of the IPv6 `address` names or numbers. */
export function zoneIdOf(zone: string, fields: V6Fields, address: string): number {
  if (fields[0] !== 0xfe80) {
    throw new SocketError(
      `Zoned/scoped IPv6 addresses are only allowed for link-local (supplied '${address}' is not within fe80::/10)`,
    );
  }
  const index = Number(zone);
  if (INTEGER.test(zone) && index === (index | 0)) {
    if (index > 0) return index;
    throw new SocketError(`Invalid IPv6 link-local zone index '${zone}' in address '${address}'`);
  }
  const named = interfaceIndexes().get(zone);
  if (named !== undefined) return named;
  throw new SocketError(
    `IPv6 link-local zone interface '${zone}' not found (in address '${address}')`,
  );
}

export function interfaceName(zoneId: number): string {
  for (const [name, index] of interfaceIndexes()) if (index === zoneId) return name;
  throw new SocketError(
    `Failed to look up interface name for index ${zoneId}: ${describeCode("ENXIO")}`,
    osError("ENXIO"),
  );
}
