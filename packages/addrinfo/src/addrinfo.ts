import { type EnumLike, type IO, Struct } from "@crystal-ts/core";
import { writeOrReturn } from "@crystal-ts/core/internal";
import { Family } from "./enums/family.js";
import type { Protocol } from "./enums/protocol.js";
import type { Type } from "./enums/type.js";
import { AddrinfoError } from "./errors.js";
import type { IPAddress } from "./ip/ip-address.js";
import { type Accepted, firstAccepted } from "./lookup/attempts.js";
import { withinLimits } from "./lookup/deadline.js";
import { lookUp } from "./lookup/lookup.js";
import { type LookupOptions, queryOf, type ResolveOptions, type Service } from "./lookup/query.js";

/** Tries an address. Returning an error, or a promise that resolves to one, asks for the next. */
export type Attempt<T> = (addrinfo: Addrinfo) => T;

/** The options of `tcp` and `udp`, or the family alone, which Crystal also takes by position. */
export type FamilyOrOptions = EnumLike<Family> | LookupOptions | null | undefined;

/**
 * One way to reach a host and service, as the system's resolver gives it.
 *
 * @crystal Socket::Addrinfo
 * @example
 * await Addrinfo.tcp("::1", "https"); // => [Socket::Addrinfo([::1]:443, INET6, STREAM, TCP)]
 */
export class Addrinfo extends Struct {
  static readonly crystalName: string = "Socket::Addrinfo";
  /** @crystal Socket::Addrinfo::Error */
  static readonly Error: typeof AddrinfoError = AddrinfoError;

  /**
   * The address and port.
   * @crystal Socket::Addrinfo#ip_address
   */
  readonly ipAddress: IPAddress;
  /**
   * `INET` or `INET6`.
   * @crystal Socket::Addrinfo#family
   */
  readonly family: Family;
  /**
   * The type of socket to open.
   * @crystal Socket::Addrinfo#type
   */
  readonly type: Type;
  /**
   * That socket's protocol.
   * @crystal Socket::Addrinfo#protocol
   */
  readonly protocol: Protocol;
  /**
   * The bytes that the address takes as a C `sockaddr`.
   * @crystal Socket::Addrinfo#size
   */
  readonly size: number;

  private constructor(ipAddress: IPAddress, type: Type, protocol: Protocol) {
    super();
    this.ipAddress = ipAddress;
    this.family = ipAddress.family;
    this.type = type;
    this.protocol = protocol;
    this.size = ipAddress.size;
  }

  /**
   * The addresses of a host name or numeric address, in the resolver's order, or `Addrinfo.Error`.
   *
   * Given a block, passes it one address after another until it returns something that is not an
   * error, and resolves to that. If it returns only errors the last is raised, and one that it
   * throws is raised at once.
   *
   * @crystal Socket::Addrinfo.resolve
   * @example
   * const options = { type: "dgram" } as const;
   * await Addrinfo.resolve("127.0.0.1", "domain", options, (found) => found.ipAddress.port); // => 53
   */
  static resolve(domain: string, service: Service, options: ResolveOptions): Promise<Addrinfo[]>;
  static resolve<T>(
    domain: string,
    service: Service,
    options: ResolveOptions,
    block: Attempt<T>,
  ): Promise<Accepted<T>>;
  static async resolve(
    domain: string,
    service: Service,
    options: ResolveOptions,
    block?: Attempt<unknown>,
  ): Promise<unknown> {
    const query = queryOf(domain, service, options);
    const { addresses, protocol } = await withinLimits(query.host, options, (ended) =>
      lookUp(query, ended),
    );
    const found = addresses.map((address) => new Addrinfo(address, query.type, protocol));
    return block
      ? firstAccepted(`${domain}:${query.service}`, found, options.signal, block)
      : found;
  }

  /**
   * `resolve` for a TCP stream.
   * @crystal Socket::Addrinfo.tcp
   */
  static tcp(domain: string, service: Service, options?: FamilyOrOptions): Promise<Addrinfo[]>;
  static tcp<T>(domain: string, service: Service, block: Attempt<T>): Promise<Accepted<T>>;
  static tcp<T>(
    domain: string,
    service: Service,
    options: FamilyOrOptions,
    block: Attempt<T>,
  ): Promise<Accepted<T>>;
  static tcp(
    domain: string,
    service: Service,
    family: EnumLike<Family>,
    options: LookupOptions,
  ): Promise<Addrinfo[]>;
  static tcp<T>(
    domain: string,
    service: Service,
    family: EnumLike<Family>,
    options: LookupOptions,
    block: Attempt<T>,
  ): Promise<Accepted<T>>;
  static tcp(domain: string, service: Service, ...rest: Trailing): Promise<unknown> {
    return resolveFor({ type: "stream", protocol: "tcp" }, domain, service, rest);
  }

  /**
   * `resolve` for UDP datagrams.
   * @crystal Socket::Addrinfo.udp
   */
  static udp(domain: string, service: Service, options?: FamilyOrOptions): Promise<Addrinfo[]>;
  static udp<T>(domain: string, service: Service, block: Attempt<T>): Promise<Accepted<T>>;
  static udp<T>(
    domain: string,
    service: Service,
    options: FamilyOrOptions,
    block: Attempt<T>,
  ): Promise<Accepted<T>>;
  static udp(
    domain: string,
    service: Service,
    family: EnumLike<Family>,
    options: LookupOptions,
  ): Promise<Addrinfo[]>;
  static udp<T>(
    domain: string,
    service: Service,
    family: EnumLike<Family>,
    options: LookupOptions,
    block: Attempt<T>,
  ): Promise<Accepted<T>>;
  static udp(domain: string, service: Service, ...rest: Trailing): Promise<unknown> {
    return resolveFor({ type: "dgram", protocol: "udp" }, domain, service, rest);
  }

  /**
   * The class, address, family, type and protocol.
   * @crystal Socket::Addrinfo#inspect
   */
  override inspect(): string;
  override inspect(io: IO): void;
  override inspect(io?: IO): string | undefined {
    const parts = [this.ipAddress, this.family, this.type, this.protocol];
    return writeOrReturn(`Socket::Addrinfo(${parts.join(", ")})`, io);
  }
}

export declare namespace Addrinfo {
  type Error = AddrinfoError;
}

type Trailing = (FamilyOrOptions | Attempt<unknown>)[];

function resolveFor(
  socket: ResolveOptions,
  domain: string,
  service: Service,
  rest: Trailing,
): Promise<unknown> {
  const block = rest.find((given) => typeof given === "function");
  const named = rest.map((given) =>
    typeof given === "string" || given instanceof Family ? { family: given } : given,
  );
  const options: ResolveOptions = Object.assign({}, ...named, socket);
  return block
    ? Addrinfo.resolve(domain, service, options, block)
    : Addrinfo.resolve(domain, service, options);
}
