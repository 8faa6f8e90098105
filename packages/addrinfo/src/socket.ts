import { Addrinfo } from "./addrinfo.js";
import { Family } from "./enums/family.js";
import { Protocol } from "./enums/protocol.js";
import { Type } from "./enums/type.js";
import { type AddrinfoError, BindError, ConnectError, SocketError } from "./errors.js";
import { IPAddress } from "./ip/ip-address.js";

/**
 * This package's types under their Crystal names. Sockets themselves are Node's, in `node:net`.
 *
 * @crystal Socket
 * @example
 * new Socket.IPAddress("::1", 80).family; // => Socket::Family::INET6
 */
export const Socket: {
  /** @crystal Socket::Addrinfo */
  readonly Addrinfo: typeof Addrinfo;
  /** @crystal Socket::IPAddress */
  readonly IPAddress: typeof IPAddress;
  /** @crystal Socket::Family */
  readonly Family: typeof Family;
  /** @crystal Socket::Type */
  readonly Type: typeof Type;
  /** @crystal Socket::Protocol */
  readonly Protocol: typeof Protocol;
  /** @crystal Socket::Error */
  readonly Error: typeof SocketError;
  /** @crystal Socket::ConnectError */
  readonly ConnectError: typeof ConnectError;
  /** @crystal Socket::BindError */
  readonly BindError: typeof BindError;
} = {
  Addrinfo,
  IPAddress,
  Family,
  Type,
  Protocol,
  Error: SocketError,
  ConnectError,
  BindError,
};

// Through `Socket`, since each name here hides the class of that name.
export declare namespace Socket {
  type Addrinfo = typeof Socket.Addrinfo.prototype;
  namespace Addrinfo {
    type Error = AddrinfoError;
  }
  type IPAddress = typeof Socket.IPAddress.prototype;
  type Family = typeof Socket.Family.prototype;
  type Type = typeof Socket.Type.prototype;
  type Protocol = typeof Socket.Protocol.prototype;
  type Error = typeof Socket.Error.prototype;
  type ConnectError = typeof Socket.ConnectError.prototype;
  type BindError = typeof Socket.BindError.prototype;
}
