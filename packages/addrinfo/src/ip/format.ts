import { type Fields, mappedV4 } from "./fields.js";

/** The canonical text of an address: for IPv6, that of RFC 5952. */
export function formatAddress(fields: Fields): string {
  if (fields.length === 4) return fields.join(".");
  const v4 = mappedV4(fields);
  if (v4 !== null) return `::ffff:${v4.join(".")}`;
  const groups = fields.map((group) => group.toString(16));
  const { start, end } = longestZeros(fields);
  if (end - start < 2) return groups.join(":");
  return `${groups.slice(0, start).join(":")}::${groups.slice(end).join(":")}`;
}

/** The first of the longest runs of zeros. */
function longestZeros(groups: readonly number[]): { start: number; end: number } {
  let longest = { start: 0, end: 0 };
  for (let start = 0, end = 1; end <= groups.length; end++) {
    if (groups[end - 1] !== 0) start = end;
    else if (end - start > longest.end - longest.start) longest = { start, end };
  }
  return longest;
}
