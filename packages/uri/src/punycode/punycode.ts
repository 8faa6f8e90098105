import { charCount, Exception, type IO } from "@crystal-ts/core";
import { writeOrReturn } from "@crystal-ts/core/internal";
// By its file's path, since the bare name is Node's deprecated built-in.
import library from "punycode/punycode.js";
import { isAscii, scrub } from "../text.js";
import { decodePunycode } from "./decode.js";
import { checkCharCount } from "./limit.js";

function encodeLabel(label: string): string {
  try {
    return library.encode(scrub(label));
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
    if (isAscii(text)) return writeOrReturn(text, io);
    checkCharCount(charCount(text));
    return writeOrReturn(encodeLabel(text), io);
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
    checkCharCount(charCount(domain));
    const labels = domain.split(".");
    return labels.map((label) => (isAscii(label) ? label : `xn--${encodeLabel(label)}`)).join(".");
  }
}
