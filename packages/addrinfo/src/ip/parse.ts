import { toGroups, type V4Fields, type V6Fields } from "./fields.js";

const DOTTED_DECIMAL = /^(?:(?:0|[1-9]\d{0,2})\.){3}(?:0|[1-9]\d{0,2})$/;
const HEX_GROUP = /^[\dA-Fa-f]{1,4}$/;
const LONGEST_V6 = "ffff:ffff:ffff:ffff:ffff:ffff:255.255.255.255".length;

export function parseV4(text: string): V4Fields | null {
  if (!DOTTED_DECIMAL.test(text)) return null;
  const bytes = text.split(".").map(Number) as V4Fields;
  return bytes.every((byte) => byte <= 0xff) ? bytes : null;
}

/** Reads RFC 4291's notation, which has no zone. */
export function parseV6(text: string): V6Fields | null {
  if (text.length > LONGEST_V6) return null;
  const [before, after, ...extra] = withoutDots(text).split("::").map(parseGroups);
  if (!before || after === null || extra.length > 0) return null;
  const omitted = 8 - before.length - (after?.length ?? 0);
  if (after === undefined ? omitted !== 0 : omitted < 1) return null;
  return [...before, ...Array<number>(omitted).fill(0), ...(after ?? [])] as V6Fields;
}

/** Respells an IPv4 ending as two groups. */
function withoutDots(text: string): string {
  const start = text.lastIndexOf(":") + 1;
  const v4 = parseV4(text.slice(start));
  if (v4 === null) return text;
  const groups = toGroups(v4).map((group) => group.toString(16));
  return text.slice(0, start) + groups.join(":");
}

function parseGroups(text: string): number[] | null {
  const groups = text === "" ? [] : text.split(":");
  if (!groups.every((group) => HEX_GROUP.test(group))) return null;
  return groups.map((group) => Number.parseInt(group, 16));
}

export function splitZone(text: string): [address: string, zone: string | null] {
  const percent = text.indexOf("%");
  return percent < 0 ? [text, null] : [text.slice(0, percent), text.slice(percent + 1)];
}

/**
 * Reads IPv6 as Crystal does. A zone that follows a hex group must stand before the eighth place,
 * with `::` counted as one, and any groups that are then missing are zeros.
 */
export function parseZonedV6(text: string): V6Fields | null {
  const [address, zone] = splitZone(text);
  if (zone === null || address.includes(".")) return parseV6(address);
  if (address === "" || address.endsWith(":")) return null;
  if (!address.includes("::")) return parseV6(`${address}::`);
  const fields = parseV6(address);
  return fields && address.split(/:+/).filter(Boolean).length < 7 ? fields : null;
}
