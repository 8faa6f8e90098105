import type { IO } from "../io/io.js";
import { charCount } from "../text/utf8.js";

interface Group {
  readonly depth: number;
  isBroken: boolean;
}

/** A place where the line may still break, with the text that follows it. */
interface Undecided {
  readonly group: Group;
  readonly indent: number;
  readonly separator: string;
  text: string;
  textWidth: number;
}

/**
 * Decides line breaks while text streams in. Text is held back from the first undecided break;
 * when the line overflows, the outermost group that can still break does so at all its breaks.
 */
export class LineBreaker {
  indent: number;
  readonly #output: IO;
  readonly #maxWidth: number;
  readonly #newline: string;
  readonly #openGroups: Group[] = [{ depth: 0, isBroken: false }];
  readonly #undecided: Undecided[] = [];
  #writtenWidth: number;
  #heldWidth = 0;

  constructor(output: IO, maxWidth: number, newline: string, indent: number) {
    this.#output = output;
    this.#maxWidth = maxWidth;
    this.#newline = newline;
    this.#writtenWidth = indent;
    this.indent = indent;
  }

  openGroup(): void {
    this.#openGroups.push({ depth: this.#openGroups.length, isBroken: false });
  }

  closeGroup(): void {
    this.#openGroups.pop();
  }

  addText(text: string): void {
    if (text === "") return;
    const width = charCount(text);
    const last = this.#undecided.at(-1);
    if (last === undefined) {
      this.#output.write(text);
      this.#writtenWidth += width;
      return;
    }
    last.text += text;
    last.textWidth += width;
    this.#hold(width);
  }

  addBreak(separator: string): void {
    const group = this.#openGroups.at(-1) as Group;
    this.#undecided.push({ group, indent: this.indent, separator, text: "", textWidth: 0 });
    if (group.isBroken) this.flush();
    else this.#hold(charCount(separator));
  }

  flush(): void {
    this.#release(this.#undecided.length);
    this.#heldWidth = 0;
  }

  #hold(width: number): void {
    this.#heldWidth += width;
    while (this.#writtenWidth + this.#heldWidth > this.#maxWidth) {
      const depth = this.#undecided.reduce(
        (min, { group }) => Math.min(min, group.depth),
        Infinity,
      );
      // An enclosing group cannot fit on one line either, so its later breaks are taken too.
      for (const enclosing of this.#openGroups.slice(0, depth)) enclosing.isBroken = true;
      const last = this.#undecided.findLastIndex(({ group }) => group.depth === depth);
      if (last < 0) return;
      (this.#undecided[last] as Undecided).group.isBroken = true;
      this.#release(last + 1);
    }
  }

  #release(count: number): void {
    for (const { group, indent, separator, text, textWidth } of this.#undecided.splice(0, count)) {
      const flatWidth = charCount(separator) + textWidth;
      this.#output.write((group.isBroken ? this.#newline + " ".repeat(indent) : separator) + text);
      this.#writtenWidth = group.isBroken ? indent + textWidth : this.#writtenWidth + flatWidth;
      this.#heldWidth -= flatWidth;
    }
  }
}
