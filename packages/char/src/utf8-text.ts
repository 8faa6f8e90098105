import { encodeUtf8 } from "@crystal-ts/core";
import { sequenceWidth } from "@crystal-ts/core/internal";
import { REPLACEMENT } from "./code-points.js";

// Shorter strings encode faster than a weak reference is made.
const WORTH_SHARING = 256;

let latest: WeakRef<Utf8Text> | undefined;

/** A string with its UTF-8 bytes. Past the end it reads as a null byte, as a Crystal string does. */
export class Utf8Text {
  readonly string: string;
  readonly bytes: Uint8Array;

  private constructor(string: string) {
    this.string = string;
    this.bytes = encodeUtf8(string);
  }

  /** Shares the latest bytes, so that making a reader for each token of a text stays linear. */
  static of(string: string): Utf8Text {
    if (string.length < WORTH_SHARING) return new Utf8Text(string);
    const shared = latest?.deref();
    if (shared?.string === string) return shared;
    const text = new Utf8Text(string);
    latest = new WeakRef(text);
    return text;
  }

  /** The width of the character that starts at `pos`, and 0 when the byte there is invalid. */
  widthAt(pos: number): number {
    return pos < this.bytes.length ? sequenceWidth(this.bytes, pos) : 1;
  }

  /** The width of the character that ends at `pos`, and 0 when none does. */
  widthBefore(pos: number): number {
    for (let width = 1; width <= Math.min(pos, 4); width++) {
      if (this.widthAt(pos - width) === width) return width;
    }
    return 0;
  }

  /** The code point at `pos`, given its width. */
  ordAt(pos: number, width: number): number {
    if (width === 0) return REPLACEMENT;
    if (pos >= this.bytes.length) return 0;
    let ord = (this.bytes[pos] as number) & (0xff >> width);
    for (let at = pos + 1; at < pos + width; at++) {
      ord = (ord << 6) | ((this.bytes[at] as number) & 0x3f);
    }
    return ord;
  }
}
