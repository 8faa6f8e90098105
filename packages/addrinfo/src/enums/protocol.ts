import { Enum } from "@crystal-ts/core";

/**
 * What a socket speaks on top of IP.
 * @crystal Socket::Protocol
 */
export class Protocol extends Enum<"ip" | "tcp" | "udp" | "raw" | "icmp"> {
  static readonly crystalName: string = "Socket::Protocol";
  /**
   * Whichever protocol suits the socket's type.
   * @crystal Socket::Protocol::IP
   */
  static readonly IP: Protocol = new Protocol("IP", 0);
  /**
   * The Transmission Control Protocol.
   * @crystal Socket::Protocol::TCP
   */
  static readonly TCP: Protocol = new Protocol("TCP", 6);
  /**
   * The User Datagram Protocol.
   * @crystal Socket::Protocol::UDP
   */
  static readonly UDP: Protocol = new Protocol("UDP", 17);
  /**
   * Packets whose IP header the program writes.
   * @crystal Socket::Protocol::RAW
   */
  static readonly RAW: Protocol = new Protocol("RAW", 255);
  /**
   * The control messages that `ping` uses.
   * @crystal Socket::Protocol::ICMP
   */
  static readonly ICMP: Protocol = new Protocol("ICMP", 1);

  /**
   * Whether this is `IP`.
   * @crystal Socket::Protocol#ip?
   */
  isIp(): boolean {
    return this === Protocol.IP;
  }

  /**
   * Whether this is `TCP`.
   * @crystal Socket::Protocol#tcp?
   */
  isTcp(): boolean {
    return this === Protocol.TCP;
  }

  /**
   * Whether this is `UDP`.
   * @crystal Socket::Protocol#udp?
   */
  isUdp(): boolean {
    return this === Protocol.UDP;
  }

  /**
   * Whether this is `RAW`.
   * @crystal Socket::Protocol#raw?
   */
  isRaw(): boolean {
    return this === Protocol.RAW;
  }

  /**
   * Whether this is `ICMP`.
   * @crystal Socket::Protocol#icmp?
   */
  isIcmp(): boolean {
    return this === Protocol.ICMP;
  }
}
