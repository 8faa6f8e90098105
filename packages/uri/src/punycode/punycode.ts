/// <reference path="./library.d.ts" />
import { Exception, type IO } from "@crystal-ts/core";
import { isIO, writeOrReturn } from "@crystal-ts/core/internal";
import { encode } from "punycode/punycode.es6.js";
import { isAscii, scrub } from "../text.js";
import { decodePunycode } from "./decode.js";
import { checkLength } from "./limit.js";

function encodeLabel(label: string): string {
  checkLength(label);
  try {
    return encode(scrub(label));
  } catch (overflow) {
    throw new Exception((overflow as RangeError).message);
  }
}

/**
 * Spells Unicode text in ASCII, as international domain names are (RFC 3492).
 *
 * @crystal URI::Punycode
 * @example
 * URI.Punycode.toAscii("bücher.example"); // => "xn--bcher-kva.example"
 */
// biome-ignore lint/complexity/noStaticOnlyClass: a class in Crystal too, and printed as one
export class Punycode {
  static readonly crystalName: string = "URI::Punycode";

  /**
   * One label in Punycode, with no `xn--`. ASCII text is left as it is.
   *
   * @crystal URI::Punycode.encode
   * @example
   * URI.Punycode.encode("bücher"); // => "bcher-kva"
   */
  static encode(text: string): string;
  static encode(text: string, io: IO): void;
  static encode(text: string, io?: IO): string | undefined {
    // `labels.map(Punycode.encode)` passes an index for the IO.
    return writeOrReturn(isAscii(text) ? text : encodeLabel(text), isIO(io) ? io : undefined);
  }

  /**
   * The text of one label, given with no `xn--`. Raises `ArgumentError` or `OverflowError` when
   * it is not Punycode.
   *
   * @crystal URI::Punycode.decode
   * @example
   * URI.Punycode.decode("bcher-kva"); // => "bücher"
   */
  static decode(text: string): string {
    return decodePunycode(text);
  }

  /**
   * A domain name with each non-ASCII label encoded. Case and Unicode forms are not mapped.
   * @crystal URI::Punycode.to_ascii
   */
  static toAscii(domain: string): string {
    if (isAscii(domain)) return domain;
    checkLength(domain);
    const labels = domain.split(".");
    return labels.map((label) => (isAscii(label) ? label : `xn--${encodeLabel(label)}`)).join(".");
  }
}
