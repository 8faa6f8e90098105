// `getaddrinfo`, with glibc's checks in glibc's order. Node offers only its part for host names.
import { Protocol } from "../enums/protocol.js";
import type { Type } from "../enums/type.js";
import { isValidPort } from "../ip/checks.js";
import { IPAddress } from "../ip/ip-address.js";
import { findHosts } from "./hosts.js";
import { failure, type Query } from "./query.js";
import { findPort } from "./services.js";

interface Transport {
  /** As the services file spells it. */
  readonly name: string;
  readonly protocol: number;
}

// Raw sockets have any protocol and no ports. Like Crystal's, our `Protocol` lacks SCTP.
const TRANSPORTS: Readonly<Record<Type["symbol"], Transport | null>> = {
  stream: { name: "tcp", protocol: 6 },
  dgram: { name: "udp", protocol: 17 },
  seqpacket: { name: "sctp", protocol: 132 },
  raw: null,
};

const NUMERIC_SERVICE = /^[\t-\r ]*[+-]?\d+$/;

export interface Answer {
  readonly addresses: readonly IPAddress[];
  readonly protocol: Protocol;
}

/** Asks the resolver nothing once `signal` has aborted. */
export async function lookUp(query: Query, signal: AbortSignal): Promise<Answer> {
  const { family, type, protocol } = query;
  if (family.isUnix()) throw failure(query, "EAI_FAMILY");
  const transport = TRANSPORTS[type.symbol];
  if (transport !== null && !protocol.isIp() && protocol.value !== transport.protocol) {
    throw failure(query, "EAI_SOCKTYPE");
  }
  const port = await portOf(query.service, transport);
  if (port === null) throw failure(query, "EAI_SERVICE");
  signal.throwIfAborted();
  const hosts = await findHosts(query);
  return {
    protocol: transport === null ? protocol : Protocol.fromValue(transport.protocol),
    addresses: hosts.map((host) => new IPAddress(host, port)),
  };
}

async function portOf(service: string, transport: Transport | null): Promise<number | null> {
  if (service === "" || service === "*") return 0;
  if (transport === null) return null;
  if (!NUMERIC_SERVICE.test(service)) return findPort(service, transport.name);
  // glibc would wrap 65616 round to port 80.
  const port = Number(service);
  return isValidPort(port) ? Math.abs(port) : null;
}
