// Turns a pattern for Crystal's PCRE2 10.42 into one that 10.34 reads the same way.
import { Options } from "../options.js";
import { type CharSet, complement, listRuns, span, without } from "../unicode/char-set.js";
import { property } from "../unicode/properties.js";

export interface Rewritten {
  readonly text: string;
  /** The offset in the original of an offset in `text`. */
  originalOffset(offset: number): number;
}

const LEADING_SETTINGS =
  /^(?:\(\*(?:UTF8?|UCP|NOTEMPTY(?:_ATSTART)?|NO_[A-Z_]+|LIMIT_[A-Z]+=\d+|CR|LF|CRLF|ANY(?:CRLF)?|NUL|BSR_[A-Z]+)\))*/;
const MAY_NEED_EDITS = /\\[pP]\{|\(\?<?[*=!]/;
const LOOKAROUND = /\(\?<?[=!]/y;
const DEFINITIONS = /\(\?\(DEFINE\)(?![*+?{])/y;
const COUNT = /\{\d+(?:,\d+)?\}/y;
const NON_ATOMIC_LOOKAROUND = /\(\?(<?)\*/y;
const QUOTATION = /\\Q.*?(?:\\E|$)/sy;
const ESCAPE = /\\(?:([pP])\{(\^?)([^}]{0,100})\}|[cpP].|.)/sy;
const CLASS_OPENING = /\[(?:\\E|\\Q\\E)*(\^?)(?:\\E|\\Q\\E)*\]?/y;
const POSIX_CLASS = /\[:\^?[a-z<>]+:\]/y;
const COMMENT_OR_VERB = /\((?:\?#|\*[A-Z]*:)[^)]*\)?/y;
const OPTION_SETTING = /\(\?(\^?)([a-zA-Z]*)(?:-([a-zA-Z]*))?([:)])/y;
const LINE_COMMENT = /#[^\n]*/y;
/** The names that mean the same to both versions. */
const UNCHANGED_PROPERTY =
  /^(?:[CLMNPSZ]|C[cfnos]|L[lmotu&]|M[cen]|N[dlo]|P[c-fios]|S[ckmo]|Z[lps]|Any|X(?:an|[ps]{2}|uc|wd))$/;
/** Surrogates: a property, as far as syntax goes, that no character has. */
const NO_CHARACTER = "\\p{Cs}";

function listed(set: CharSet): string {
  const write = (codePoint: number): string => `\\x{${codePoint.toString(16)}}`;
  return listRuns(without(set, span(0xd800, 0xdfff)), write) || NO_CHARACTER;
}

class Rewriter {
  /** The start, end and new text of each replaced part. */
  readonly edits: [number, number, string][] = [];
  #at: number;
  /** The letters of the options in force, for each open group. */
  readonly #scopes: string[];
  /** Where the open lookarounds start, by the number of groups around them. */
  readonly #lookarounds = new Map<number, number>();

  constructor(
    private readonly source: string,
    options: number,
  ) {
    const settings = LEADING_SETTINGS.exec(source)?.[0] ?? "";
    this.#at = settings.length;
    this.edits.push([0, 0, "(*UCP)"]);
    for (const { index } of settings.matchAll(/(?<=UTF)8/g))
      this.edits.push([index, index + 1, ""]);
    this.edits.push([this.#at, this.#at, "(?J)"]);
    this.#scopes = [
      (options & Options.IGNORE_CASE ? "i" : "") + (options & Options.EXTENDED ? "x" : ""),
    ];
    if (MAY_NEED_EDITS.test(source)) while (this.#at < source.length) this.#item();
  }

  #take(syntax: RegExp): RegExpExecArray | null {
    syntax.lastIndex = this.#at;
    const taken = syntax.exec(this.source);
    if (taken !== null) this.#at = syntax.lastIndex;
    return taken;
  }

  #item(): void {
    const start = this.#at;
    const letters = this.#scopes.at(-1) ?? "";
    if (this.#take(QUOTATION) || this.#take(COMMENT_OR_VERB)) return;
    if (letters.includes("x") && this.#take(LINE_COMMENT)) return;
    if (this.source[start] === "[") this.#class();
    else if (this.source[start] !== "\\") this.#punctuation(letters);
    else {
      const list = this.#escape();
      if (list === null) return;
      this.edits.push([start, this.#at, letters.includes("i") ? `(?-i:[${list}])` : `[${list}]`]);
    }
  }

  #punctuation(letters: string): void {
    const setting = this.#take(OPTION_SETTING);
    if (setting !== null) {
      const [, reset, on = "", off = "", end] = setting;
      if (end === ")") this.#scopes.pop();
      const kept = new Set((reset ? "" : letters) + on);
      this.#scopes.push([...kept].filter((letter) => !off.includes(letter)).join(""));
      return;
    }
    const look = this.#take(NON_ATOMIC_LOOKAROUND);
    if (look !== null) {
      this.edits.push([look.index, this.#at, look[1] ? "(*naplb:" : "(*napla:"]);
      this.#scopes.push(letters);
      return;
    }
    if (this.#lookarounds.size === 0 && this.#take(DEFINITIONS)) {
      // Checking lookbehinds, 10.34 skips the item after this. Here is one that is never run.
      this.edits.push([this.#at, this.#at, "x"]);
      this.#scopes.push(letters);
      return;
    }
    const lookaround = this.#take(LOOKAROUND);
    if (lookaround !== null) this.#lookarounds.set(this.#scopes.length, lookaround.index);
    const char = lookaround ? "(" : this.source[this.#at++];
    if (char === "(") this.#scopes.push(letters);
    else if (char === ")") this.#close();
  }

  /** 10.34 runs a counted lookaround only once, unless a group is around it. */
  #close(): void {
    this.#scopes.pop();
    const [start, end] = [this.#lookarounds.get(this.#scopes.length), this.#at];
    this.#lookarounds.delete(this.#scopes.length);
    if (start !== undefined && this.#take(COUNT))
      this.edits.push([start, start, "(?:"], [end, end, ")"]);
  }

  /** Moves past an escape, and lists its characters if it is a property that 10.34 lacks. */
  #escape(): string | null {
    const taken = this.#take(ESCAPE);
    if (taken === null) this.#at++;
    const [, letter, caret, name] = taken ?? [];
    const set = name === undefined || UNCHANGED_PROPERTY.test(name) ? null : property(name);
    return set && listed((letter === "P") === (caret === "^") ? set : complement(set));
  }

  /** Properties move to a class of their own beside this one, where case cannot widen them. */
  #class(): void {
    const start = this.#at;
    const isNegated = this.#take(CLASS_OPENING)?.[1] === "^";
    let lists = "";
    while (this.#at < this.source.length && this.source[this.#at] !== "]") {
      if (this.#take(QUOTATION) || this.#take(POSIX_CLASS)) continue;
      const member = this.#at;
      if (this.source[member] !== "\\") this.#at++;
      const list = this.#at === member ? this.#escape() : null;
      if (list === null) continue;
      this.edits.push([member, this.#at, NO_CHARACTER]);
      lists += list;
    }
    if (this.#at++ === this.source.length || lists === "") return;
    const opening = isNegated ? `(?:(?!(?-i:[${lists}]))` : `(?>(?-i:[${lists}])|`;
    this.edits.push([start, start, opening], [this.#at, this.#at, ")"]);
  }
}

export function rewrite(source: string, options: number): Rewritten {
  const edits = new Rewriter(source, options).edits.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const pieces = edits.map(
    ([start, , text], i) => source.slice(edits[i - 1]?.[1] ?? 0, start) + text,
  );
  return {
    text: pieces.join("") + source.slice(edits.at(-1)?.[1]),
    originalOffset(offset) {
      let shift = 0;
      for (const [start, end, text] of edits) {
        if (offset < start + shift + text.length) return Math.min(offset - shift, start);
        shift += text.length - (end - start);
      }
      return offset - shift;
    },
  };
}
