import { IOError } from "@crystal-ts/core";
import { errorCode } from "@crystal-ts/core/internal";

/**
 * An address is malformed, or a socket operation failed.
 *
 * @crystal Socket::Error
 * @example
 * new IPAddress("10.0.0.1", 70000); // raises Socket::Error: Invalid port number: 70000
 */
export class SocketError extends IOError {
  static override readonly crystalName: string = "Socket::Error";

  /**
   * The name of the system's error, such as `"ECONNREFUSED"`, if the `cause` has one as its `code`.
   * @crystal Socket::Error#os_error
   */
  get osError(): string | null {
    return this.cause instanceof SocketError ? this.cause.osError : (errorCode(this.cause) ?? null);
  }
}

/**
 * A connection could not be made. Give it Node's error as its cause.
 * @crystal Socket::ConnectError
 */
export class ConnectError extends SocketError {
  static override readonly crystalName: string = "Socket::ConnectError";
}

/**
 * An address could not be listened on. Give it Node's error as its cause.
 * @crystal Socket::BindError
 */
export class BindError extends SocketError {
  static override readonly crystalName: string = "Socket::BindError";
}

/**
 * A host or service could not be resolved. `osError` says why, as in `"EAI_NONAME"`.
 * @crystal Socket::Addrinfo::Error
 */
export class AddrinfoError extends SocketError {
  static override readonly crystalName: string = "Socket::Addrinfo::Error";
}
