import { ArgumentError, type Duration, type EnumLike } from "@crystal-ts/core";
import { Punycode } from "@crystal-ts/uri";
import { Family } from "../enums/family.js";
import { Protocol } from "../enums/protocol.js";
import { Type } from "../enums/type.js";
import { AddrinfoError } from "../errors.js";
import { describeCode, osError } from "../os-error.js";

/** A port, or a name such as `"https"` from the services file. `null` and `""` give port 0. */
export type Service = number | string | null | undefined;

/** The options of `Addrinfo.tcp` and `Addrinfo.udp`. */
export interface LookupOptions {
  /** The kind of address wanted. Both IPv4 and IPv6 by default. */
  readonly family?: EnumLike<Family> | null | undefined;
  /** How long the lookup may take before `IO.TimeoutError`. It does not cover a block. */
  readonly timeout?: Duration | null | undefined;
  /** Ends the lookup, or keeps a block from its next address, with the signal's reason. */
  readonly signal?: AbortSignal | null | undefined;
}

/** The options of `Addrinfo.resolve`. */
export interface ResolveOptions extends LookupOptions {
  /** The type of the socket that the addresses are for. */
  readonly type: EnumLike<Type>;
  /** That socket's protocol. By default, the usual one for its type. */
  readonly protocol?: EnumLike<Protocol> | null | undefined;
}

/** What Crystal would hand to `getaddrinfo`. */
export interface Query {
  readonly host: string;
  readonly service: string;
  readonly family: Family;
  readonly type: Type;
  readonly protocol: Protocol;
}

export function queryOf(domain: string, service: Service, options: ResolveOptions): Query {
  if (typeof domain !== "string") throw new ArgumentError(`A domain must be text, not ${domain}`);
  if (options?.type == null) throw new ArgumentError("Addrinfo.resolve needs the option `type`");
  return {
    host: Punycode.toAscii(domain),
    service: String(service ?? ""),
    family: Family.from(options.family ?? Family.UNSPEC),
    type: Type.from(options.type),
    protocol: Protocol.from(options.protocol ?? Protocol.IP),
  };
}

/** The error for a `getaddrinfo` result such as `EAI_NONAME`. */
export function failure(query: Query, code: string, cause?: unknown): AddrinfoError {
  const message = `Hostname lookup for ${query.host} failed: ${reason(query, code)}`;
  return new AddrinfoError(message, osError(code, cause));
}

function reason({ service, type, protocol }: Query, code: string): string {
  switch (code) {
    case "EAI_NONAME":
      return "No address found";
    case "EAI_SOCKTYPE":
      return `The requested socket type ${type} protocol ${protocol} is not supported`;
    case "EAI_SERVICE":
      return `The requested service ${service} is not available for the requested socket type ${type}`;
    default:
      return describeCode(code);
  }
}
