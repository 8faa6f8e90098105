import { decline } from "./tree.js";

/** A position in a pattern. */
export class Scanner {
  #at = 0;

  constructor(private readonly source: string) {}

  /** The next UTF-16 unit, or `""` at the end. */
  peek(): string {
    return this.source.charAt(this.#at);
  }

  skip(text: string): boolean {
    if (!this.source.startsWith(text, this.#at)) return false;
    this.#at += text.length;
    return true;
  }

  /** Whether the sticky `syntax` matches here. */
  sees(syntax: RegExp): boolean {
    syntax.lastIndex = this.#at;
    return syntax.test(this.source);
  }

  /** Moves past a match of the sticky `syntax`. */
  take(syntax: RegExp): RegExpExecArray | null {
    syntax.lastIndex = this.#at;
    const taken = syntax.exec(this.source);
    if (taken !== null) this.#at = syntax.lastIndex;
    return taken;
  }

  takeCodePoint(): number {
    const codePoint = this.source.codePointAt(this.#at) ?? decline();
    this.#at += codePoint > 0xffff ? 2 : 1;
    return codePoint;
  }
}
