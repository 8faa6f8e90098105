import { Addrinfo as AddrinfoClass } from "./addrinfo.js";
import { Family as FamilyEnum } from "./enums/family.js";
import { Protocol as ProtocolEnum } from "./enums/protocol.js";
import { Type as TypeEnum } from "./enums/type.js";
import * as errors from "./errors.js";
import { IPAddress as IPAddressClass } from "./ip/ip-address.js";

/**
 * This package's types under their Crystal names. Sockets themselves are Node's, in `node:net`.
 *
 * @crystal Socket
 * @example
 * new Socket.IPAddress("::1", 80).family; // => Socket::Family::INET6
 */
export const Socket: {
  /** @crystal Socket::Addrinfo */
  readonly Addrinfo: typeof AddrinfoClass;
  /** @crystal Socket::IPAddress */
  readonly IPAddress: typeof IPAddressClass;
  /** @crystal Socket::Family */
  readonly Family: typeof FamilyEnum;
  /** @crystal Socket::Type */
  readonly Type: typeof TypeEnum;
  /** @crystal Socket::Protocol */
  readonly Protocol: typeof ProtocolEnum;
  /** @crystal Socket::Error */
  readonly Error: typeof errors.SocketError;
  /** @crystal Socket::ConnectError */
  readonly ConnectError: typeof errors.ConnectError;
  /** @crystal Socket::BindError */
  readonly BindError: typeof errors.BindError;
} = {
  Addrinfo: AddrinfoClass,
  IPAddress: IPAddressClass,
  Family: FamilyEnum,
  Type: TypeEnum,
  Protocol: ProtocolEnum,
  Error: errors.SocketError,
  ConnectError: errors.ConnectError,
  BindError: errors.BindError,
};

export declare namespace Socket {
  type Addrinfo = AddrinfoClass;
  namespace Addrinfo {
    type Error = errors.AddrinfoError;
  }
  type IPAddress = IPAddressClass;
  type Family = FamilyEnum;
  type Type = TypeEnum;
  type Protocol = ProtocolEnum;
  type Error = errors.SocketError;
  type ConnectError = errors.ConnectError;
  type BindError = errors.BindError;
}
