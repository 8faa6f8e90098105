import { Enum } from "@crystal-ts/core";

/**
 * How a socket carries data. The values are Linux's on every system.
 * @crystal Socket::Type
 */
export class Type extends Enum<"stream" | "dgram" | "raw" | "seqpacket"> {
  static readonly crystalName: string = "Socket::Type";
  /**
   * A reliable stream of bytes.
   * @crystal Socket::Type::STREAM
   */
  static readonly STREAM: Type = new Type("STREAM", 1);
  /**
   * Separate messages, which may be lost.
   * @crystal Socket::Type::DGRAM
   */
  static readonly DGRAM: Type = new Type("DGRAM", 2);
  /**
   * Bare IP packets.
   * @crystal Socket::Type::RAW
   */
  static readonly RAW: Type = new Type("RAW", 3);
  /**
   * Separate messages, reliable and in order.
   * @crystal Socket::Type::SEQPACKET
   */
  static readonly SEQPACKET: Type = new Type("SEQPACKET", 5);

  /**
   * Whether this is `STREAM`.
   * @crystal Socket::Type#stream?
   */
  isStream(): boolean {
    return this === Type.STREAM;
  }

  /**
   * Whether this is `DGRAM`.
   * @crystal Socket::Type#dgram?
   */
  isDgram(): boolean {
    return this === Type.DGRAM;
  }

  /**
   * Whether this is `RAW`.
   * @crystal Socket::Type#raw?
   */
  isRaw(): boolean {
    return this === Type.RAW;
  }

  /**
   * Whether this is `SEQPACKET`.
   * @crystal Socket::Type#seqpacket?
   */
  isSeqpacket(): boolean {
    return this === Type.SEQPACKET;
  }
}
