import { type IO, type PrettyPrint, Struct } from "@crystal-ts/core";
import { isPlainObject, writeOrReturn } from "@crystal-ts/core/internal";
import { URI } from "@crystal-ts/uri";
import { Family } from "../enums/family.js";
import { SocketError } from "../errors.js";
import {
  checkedHost,
  checkedV4,
  checkedV6,
  checkedZoneId,
  type Host,
  isValidPort,
} from "./checks.js";
import {
  type Fields,
  isLinkLocal,
  isLoopback,
  isPrivate,
  mapToV6,
  type V4Fields,
  type V6Fields,
} from "./fields.js";
import { formatAddress } from "./format.js";
import { parseV4, parseZonedV6 } from "./parse.js";
import { interfaceName } from "./zone.js";

/** What follows the separate fields of an IPv4 address. */
export interface V4Options {
  /** From 0 to 65535. */
  readonly port: number;
}

/** What follows the separate fields of an IPv6 address. */
export interface V6Options extends V4Options {
  /** The index of the network interface. 0, for none, by default. */
  readonly zoneId?: number | undefined;
}

/**
 * An IPv4 or IPv6 address with a port. It never looks a host name up.
 *
 * @crystal Socket::IPAddress
 * @example
 * const ip = new IPAddress("2001:0DB8:0:0:0:0:0:1", 443);
 * ip.address; // => "2001:db8::1"
 * ip.toString(); // => "[2001:db8::1]:443"
 */
export class IPAddress extends Struct {
  static readonly crystalName: string = "Socket::IPAddress";
  /**
   * Every IPv4 address of this machine, to listen on.
   * @crystal Socket::IPAddress::UNSPECIFIED
   */
  static readonly UNSPECIFIED = "0.0.0.0";
  /**
   * Every IPv6 address of this machine, to listen on.
   * @crystal Socket::IPAddress::UNSPECIFIED6
   */
  static readonly UNSPECIFIED6 = "::";
  /**
   * This machine, over IPv4.
   * @crystal Socket::IPAddress::LOOPBACK
   */
  static readonly LOOPBACK = "127.0.0.1";
  /**
   * This machine, over IPv6.
   * @crystal Socket::IPAddress::LOOPBACK6
   */
  static readonly LOOPBACK6 = "::1";
  /**
   * Every host of the local IPv4 network.
   * @crystal Socket::IPAddress::BROADCAST
   */
  static readonly BROADCAST = "255.255.255.255";
  /**
   * A pattern for IPv6's all-nodes addresses. It is valid once a scope replaces the `X`.
   * @crystal Socket::IPAddress::BROADCAST6
   */
  static readonly BROADCAST6 = "ff0X::1";

  /**
   * `INET` or `INET6`.
   * @crystal Socket::IPAddress#family
   */
  readonly family: Family;
  /**
   * The address in its shortest form, with no brackets, zone or port.
   * @crystal Socket::IPAddress#address
   */
  readonly address: string;
  /**
   * From 0 to 65535.
   * @crystal Socket::IPAddress#port
   */
  readonly port: number;
  /**
   * The index of the network interface that an IPv6 address belongs to, or 0.
   * @crystal Socket::IPAddress#zone_id
   */
  readonly zoneId: number;
  readonly #fields: Fields;

  /**
   * Reads a numeric address, or raises `Socket.Error`. One that starts with `fe80:` may end in
   * `%` and an interface's name or index.
   * @crystal Socket::IPAddress.new
   */
  constructor(address: string, port: number);
  /** @internal */
  constructor(host: Host, port: number);
  constructor(address: string | Host, port: number) {
    super();
    if (!isValidPort(port)) throw new SocketError(`Invalid port number: ${port}`);
    const { fields, zoneId } = isHost(address) ? address : checkedHost(String(address));
    this.#fields = fields;
    this.family = fields.length === 4 ? Family.INET : Family.INET6;
    this.address = formatAddress(fields);
    this.port = port;
    this.zoneId = checkedZoneId(zoneId);
  }

  /**
   * The host and port of a URI with any scheme. Both must be there.
   *
   * @crystal Socket::IPAddress.parse
   * @example
   * IPAddress.parse("udp://[::1]:53/ignored"); // => Socket::IPAddress([::1]:53)
   */
  static parse(uri: URI | string): IPAddress {
    const { host, port } = typeof uri === "string" ? URI.parse(uri) : uri;
    if (!host) throw new SocketError("Invalid IP address: missing host");
    if (port == null) throw new SocketError("Invalid IP address: missing port");
    return new IPAddress(URI.unwrapIpv6(host), port);
  }

  /**
   * The IPv4 address with these four bytes.
   *
   * @crystal Socket::IPAddress.v4
   * @example
   * IPAddress.v4(10, 0, 0, 7, { port: 22 }); // => Socket::IPAddress(10.0.0.7:22)
   */
  static v4(fields: ArrayLike<number>, port: number | V4Options): IPAddress;
  static v4(...args: [...fields: V4Fields, options: V4Options]): IPAddress;
  static v4(...args: unknown[]): IPAddress {
    const [fields, { port }] = fieldsAndOptions(args);
    return new IPAddress({ fields: checkedV4(fields), zoneId: 0 }, port);
  }

  /**
   * The IPv6 address with these eight groups.
   * @crystal Socket::IPAddress.v6
   */
  static v6(fields: ArrayLike<number>, options: V6Options): IPAddress;
  static v6(
    fields: ArrayLike<number>,
    port: number,
    zoneId?: number | Pick<V6Options, "zoneId">,
  ): IPAddress;
  static v6(...args: [...fields: V6Fields, options: V6Options]): IPAddress;
  static v6(...args: unknown[]): IPAddress {
    const [fields, { port, zoneId = 0 }] = fieldsAndOptions(args);
    return new IPAddress({ fields: checkedV6(fields), zoneId }, port);
  }

  /**
   * The IPv6 address `::ffff:a.b.c.d` for these four bytes.
   * @crystal Socket::IPAddress.v4_mapped_v6
   */
  static v4MappedV6(fields: ArrayLike<number>, port: number | V4Options): IPAddress;
  static v4MappedV6(...args: [...fields: V4Fields, options: V4Options]): IPAddress;
  static v4MappedV6(...args: unknown[]): IPAddress {
    const [fields, { port }] = fieldsAndOptions(args);
    return IPAddress.v6(mapToV6(checkedV4(fields)), port);
  }

  /**
   * The bytes of an address in dotted decimal with no leading zeros.
   * @crystal Socket::IPAddress.parse_v4_fields?
   */
  static parseV4FieldsOrNull(text: string): V4Fields | null {
    return parseV4(text);
  }

  /**
   * The groups of an IPv6 address. A zone is passed over.
   *
   * @crystal Socket::IPAddress.parse_v6_fields?
   * @example
   * IPAddress.parseV6FieldsOrNull("1::0.0.1.2"); // => [1, 0, 0, 0, 0, 0, 0, 258]
   */
  static parseV6FieldsOrNull(text: string): V6Fields | null {
    return parseZonedV6(text);
  }

  /**
   * Whether text is an IPv4 or IPv6 address.
   * @crystal Socket::IPAddress.valid?
   */
  static isValid(address: string): boolean {
    return IPAddress.isValidV4(address) || IPAddress.isValidV6(address);
  }

  /**
   * Whether text is an IPv4 address.
   * @crystal Socket::IPAddress.valid_v4?
   */
  static isValidV4(address: string): boolean {
    return parseV4(address) !== null;
  }

  /**
   * Whether text is an IPv6 address. What follows a `%` is not checked.
   * @crystal Socket::IPAddress.valid_v6?
   */
  static isValidV6(address: string): boolean {
    return parseZonedV6(address) !== null;
  }

  /**
   * Whether a number is an integer from 0 to 65535.
   * @crystal Socket::IPAddress.valid_port?
   */
  static isValidPort(port: number): boolean {
    return isValidPort(port);
  }

  /**
   * The bytes that the address takes as a C `sockaddr`.
   * @crystal Socket::IPAddress#size
   */
  get size(): number {
    return this.family.isInet() ? 16 : 28;
  }

  /**
   * The name of the interface of a link-local address that has a zone. Raises `Socket.Error` if
   * no interface has that index.
   * @crystal Socket::IPAddress#link_local_interface
   */
  get linkLocalInterface(): string | null {
    return this.zoneId > 0 && this.isLinkLocal() ? interfaceName(this.zoneId) : null;
  }

  /**
   * Whether this is `::1`, or in 127.0.0.0/8, mapped to IPv6 or not.
   * @crystal Socket::IPAddress#loopback?
   */
  isLoopback(): boolean {
    return isLoopback(this.#fields);
  }

  /**
   * Whether this is `0.0.0.0` or `::`.
   * @crystal Socket::IPAddress#unspecified?
   */
  isUnspecified(): boolean {
    return this.#fields.every((field) => field === 0);
  }

  /**
   * Whether this is in 10.0.0.0/8, 172.16.0.0/12, 192.168.0.0/16 or fc00::/7. An IPv4 address
   * that is mapped to IPv6 never is.
   * @crystal Socket::IPAddress#private?
   */
  isPrivate(): boolean {
    return isPrivate(this.#fields);
  }

  /**
   * Whether this is in 169.254.0.0/16 or fe80::/10.
   * @crystal Socket::IPAddress#link_local?
   */
  isLinkLocal(): boolean {
    return isLinkLocal(this.#fields);
  }

  /**
   * Whether `other` has the same address and port. As in Crystal, the zone does not count.
   * @crystal Socket::IPAddress#==
   */
  override equals(other: unknown): boolean {
    return other instanceof IPAddress && other.address === this.address && other.port === this.port;
  }

  /**
   * `address:port`, with an IPv6 address and its zone in square brackets.
   * @crystal Socket::IPAddress#to_s
   */
  override toString(): string;
  override toString(io: IO): void;
  override toString(io?: IO): string | undefined {
    const zone = this.zoneId > 0 ? `%${this.zoneId}` : "";
    const host = this.family.isInet() ? this.address : `[${this.address}${zone}]`;
    return writeOrReturn(`${host}:${this.port}`, io);
  }

  /**
   * The class and the text.
   * @crystal Socket::IPAddress#inspect
   */
  override inspect(): string;
  override inspect(io: IO): void;
  override inspect(io?: IO): string | undefined {
    return writeOrReturn(`Socket::IPAddress(${this})`, io);
  }

  /**
   * Adds `inspect()`, which never breaks.
   * @crystal Socket::IPAddress#pretty_print
   */
  prettyPrint(pp: PrettyPrint): void {
    pp.text(this.inspect());
  }
}

/** Untyped callers pass `undefined` for a missing address, which deserves the usual error. */
function isHost(address: string | Host): address is Host {
  return (address as Host | undefined)?.fields !== undefined;
}

/** Reads `(fields, port, zoneId)`, with either named, and `(x0, x1, …, options)` alike. */
function fieldsAndOptions(args: unknown[]): [ArrayLike<number>, V6Options] {
  if (typeof args[0] === "number") return [args.slice(0, -1) as number[], args.at(-1) as V6Options];
  const [fields, port, zoneId] = args as [ArrayLike<number>, number, number?];
  const named = args.at(-1);
  return [fields, isPlainObject(named) ? { port, ...named } : { port, zoneId }];
}
