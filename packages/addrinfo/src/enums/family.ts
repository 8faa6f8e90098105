import { Enum } from "@crystal-ts/core";

/**
 * A kind of address. The values are Linux's on every system.
 * @crystal Socket::Family
 */
export class Family extends Enum<"unspec" | "unix" | "inet" | "inet6"> {
  static readonly crystalName: string = "Socket::Family";
  /**
   * Any kind.
   * @crystal Socket::Family::UNSPEC
   */
  static readonly UNSPEC: Family = new Family("UNSPEC", 0);
  /**
   * A path on this machine.
   * @crystal Socket::Family::UNIX
   */
  static readonly UNIX: Family = new Family("UNIX", 1);
  /**
   * IPv4.
   * @crystal Socket::Family::INET
   */
  static readonly INET: Family = new Family("INET", 2);
  /**
   * IPv6.
   * @crystal Socket::Family::INET6
   */
  static readonly INET6: Family = new Family("INET6", 10);

  /**
   * Whether this is `UNSPEC`.
   * @crystal Socket::Family#unspec?
   */
  isUnspec(): boolean {
    return this === Family.UNSPEC;
  }

  /**
   * Whether this is `UNIX`.
   * @crystal Socket::Family#unix?
   */
  isUnix(): boolean {
    return this === Family.UNIX;
  }

  /**
   * Whether this is `INET`.
   * @crystal Socket::Family#inet?
   */
  isInet(): boolean {
    return this === Family.INET;
  }

  /**
   * Whether this is `INET6`.
   * @crystal Socket::Family#inet6?
   */
  isInet6(): boolean {
    return this === Family.INET6;
  }
}
