import type { LookupAddress } from "node:dns";
import { errorCode } from "@crystal-ts/core/internal";
import type { Host } from "../ip/checks.js";
import { isLinkLocal, mappedV4, type V6Fields } from "../ip/fields.js";
import { interfaceIndexes } from "../ip/interfaces.js";
import { parseV4, parseV6, splitZone } from "../ip/parse.js";
import { failure, type Query } from "./query.js";

const NODE_FAMILIES = { unspec: 0, unix: 0, inet: 4, inet6: 6 } as const;
const UV_EAI_NODATA = -3007;

/** The addresses of a query's host, in the resolver's order. There is at least one. */
export async function findHosts(query: Query): Promise<Host[]> {
  // `dns.lookup` would hand a numeric host back whatever the family, and not read its zone.
  const numeric = numericHost(query.host, query);
  if (numeric !== null) return [numeric];
  // A NUL would cut the name short, and so ask for another host.
  const isAskable = query.host !== "" && !query.host.includes("\0");
  const found = isAskable ? await askResolver(query) : [];
  const hosts = found.flatMap(({ address }) => numericHost(address, query) ?? []);
  if (hosts.length === 0) throw failure(query, "EAI_NONAME");
  return hosts;
}

function askResolver(query: Query): Promise<LookupAddress[]> {
  const family = NODE_FAMILIES[query.family.symbol];
  return new Promise((resolve, reject) => {
    const dns = process.getBuiltinModule("node:dns");
    dns.lookup(query.host, { all: true, family, order: "verbatim" }, (error, addresses) => {
      if (error) reject(failure(query, originalCode(error), error));
      else resolve(addresses);
    });
  });
}

/** Node gives two of the resolver's results one code, and has its own for a malformed name. */
function originalCode(error: NodeJS.ErrnoException): string {
  if (error.errno === UV_EAI_NODATA) return "EAI_NODATA";
  const code = errorCode(error) ?? "EAI_FAIL";
  return code === "ENOTFOUND" || code === "EINVAL" ? "EAI_NONAME" : code;
}

/** The address that `text` spells, in the query's family, or `null` if it is a name. */
function numericHost(text: string, query: Query): Host | null {
  const [address, zone] = splitZone(text);
  const fields = parseV4(text) ?? parseV6(address);
  if (fields === null) return null;
  if (fields.length === 4) {
    if (query.family.isInet6()) throw failure(query, "EAI_ADDRFAMILY");
    return { fields, zoneId: 0 };
  }
  const v4 = query.family.isInet() ? mappedV4(fields) : undefined;
  if (v4 === null) throw failure(query, "EAI_ADDRFAMILY");
  const zoneId = zone === null ? 0 : scopeOf(zone, fields);
  if (zoneId === null) throw failure(query, "EAI_NONAME");
  return v4 ? { fields: v4, zoneId: 0 } : { fields, zoneId };
}

/** Any address may have a numbered zone, and one that is confined to a link a named zone. */
function scopeOf(zone: string, fields: V6Fields): number | null {
  if (/^\d+$/.test(zone)) return Number(zone) < 2 ** 32 ? Number(zone) : null;
  const isLinkMulticast = [0xff01, 0xff02].includes(fields[0] & 0xff0f);
  return isLinkLocal(fields) || isLinkMulticast ? (interfaceIndexes().get(zone) ?? null) : null;
}
