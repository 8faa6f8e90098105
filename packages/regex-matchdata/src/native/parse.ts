import { Options } from "../options.js";
import { withOtherCases } from "../unicode/case.js";
import { type CharSet, complement, EVERYTHING, span } from "../unicode/char-set.js";
import { namedClass } from "../unicode/properties.js";
import { readClass, readEscape } from "./characters.js";
import { Scanner } from "./scanner.js";
import { type Anchor, decline, type Group, type Node, type Pattern } from "./tree.js";

const MAX_DEPTH = 100;
const MAX_COUNT = 65_535;

const ANCHOR_ESCAPES: Readonly<Record<string, Anchor>> = {
  A: "start",
  z: "end",
  Z: "endOrFinalNewline",
  b: "boundary",
  B: "notBoundary",
};
const OPTION_LETTERS: Readonly<Record<string, number>> = { i: 0x1, s: 0x2, m: 0x4, x: 0x8 };

const COMMENT = /\(\?#[^)]*\)/y;
const EXTENDED_GAP = /[\t-\r \x85\u200e\u200f\u2028\u2029]+|#[^\n]*/y;
const QUANTIFIER = /(?:([*+?])|\{(\d+)(?:(,)(\d*))?\})([?+]?)/y;
const QUOTATION = /\\Q(.+?)(?:\\E|$)/sy;
const OPTION_SETTING = /\(\?(?![a-z-]*xx)([imsx]*)(?:-([imsx]*))?([:)])/y;
const LOOKAROUND = /\?(<?)([=!])/y;
const GROUP_NAME = /\?(?:P?<(?!\d)(\w{1,32})>|'(?!\d)(\w{1,32})')/y;
const BACKREFERENCE = /\\([1-9])(?!\d)|\\k<(\w+)>|\\k\{(\w+)\}|\\k'(\w+)'|\(\?P=(\w+)\)/y;
const NOT_NEWLINE = /N(?!\{)/y;
/** Three octal digits are a backreference when there are that many groups. */
const MAX_CAPTURES = 99;

const one = (set: CharSet): Node => ({ kind: "set", set });
const anchor = (name: Anchor): Node => ({ kind: "anchor", anchor: name });
const notNewline = (): Node => one(complement(span(0x0a)));

function join(kind: "sequence" | "choice", items: Node[]): Node {
  return items.length === 1 ? (items[0] as Node) : { kind, items };
}

/** `\R`, which never gives back the LF of a CRLF. */
function lineBreak(): Node {
  const crlf = join("sequence", [one(span(0x0d)), one(span(0x0a))]);
  const notCrlf: Node = { kind: "look", body: crlf, behind: false, negated: true };
  const single = join("sequence", [notCrlf, one(namedClass("vertical"))]);
  return { kind: "sequence", items: [join("choice", [crlf, single])] };
}

const optionBits = (letters = ""): number =>
  [...letters].reduce((bits, letter) => bits | (OPTION_LETTERS[letter] as number), 0);

class Parser {
  readonly #scanner: Scanner;
  readonly #names = new Map<string, number[]>();
  readonly #closed: Group[] = [];
  readonly #referredNames: string[] = [];
  #captureCount = 0;
  #hasBackreference = false;
  #depth = 0;

  constructor(
    source: string,
    private options: number,
  ) {
    this.#scanner = new Scanner(source);
  }

  pattern(): Pattern {
    const root = this.#choice();
    if (this.#scanner.peek() !== "") decline();
    if (this.#referredNames.some((name) => this.#names.get(name)?.length !== 1)) decline();
    return {
      root,
      captureCount: this.#captureCount,
      names: this.#names,
      hasBackreference: this.#hasBackreference,
    };
  }

  #choice(): Node {
    const branches = [this.#sequence()];
    while (this.#scanner.skip("|")) branches.push(this.#sequence());
    return join("choice", branches);
  }

  #sequence(): Node {
    const items: Node[] = [];
    for (this.#skipGaps(); !"|)".includes(this.#scanner.peek()); this.#skipGaps()) {
      const atoms = this.#atoms();
      const last = atoms.pop();
      if (last !== undefined) items.push(...atoms, this.#quantified(last));
    }
    return join("sequence", items);
  }

  #skipGaps(): void {
    const scanner = this.#scanner;
    while (
      scanner.take(COMMENT) ||
      (this.options & Options.EXTENDED && scanner.take(EXTENDED_GAP))
    );
  }

  #quantified(body: Node): Node {
    this.#skipGaps();
    const taken = this.#scanner.take(QUANTIFIER);
    if (taken === null) return body;
    const [, sign, least, comma, most, suffix] = taken;
    const min = sign ? Number(sign === "+") : Number(least);
    const isEndless = sign ? sign !== "?" : comma && !most;
    const limit = sign ? 1 : Number(most || least);
    if (limit > MAX_COUNT || min > limit || (limit === 0 && !isEndless)) decline();
    if (body.kind === "anchor" || body.kind === "look") decline();
    const mode = suffix === "?" ? "lazy" : suffix === "+" ? "possessive" : "greedy";
    return { kind: "repeat", body, min, max: isEndless ? Infinity : limit, mode };
  }

  /** Several for a quotation, and none for a change of options. */
  #atoms(): Node[] {
    const scanner = this.#scanner;
    if (scanner.sees(QUANTIFIER)) decline();
    const quoted = scanner.take(QUOTATION)?.[1];
    if (quoted?.startsWith("\\E")) decline();
    if (quoted) return [...quoted].map((char) => this.#literal(char.codePointAt(0) as number));
    const setting = scanner.take(OPTION_SETTING);
    if (setting === null) return [this.#atom()];
    const options = (this.options | optionBits(setting[1])) & ~optionBits(setting[2]);
    if (setting[3] === ":") return [{ kind: "sequence", items: [this.#body(options)] }];
    this.options = options;
    return [];
  }

  #atom(): Node {
    const [scanner, options] = [this.#scanner, this.options];
    const reference = scanner.take(BACKREFERENCE);
    if (reference !== null) return this.#backreference(reference);
    if (scanner.skip("(")) return this.#group();
    if (scanner.skip("\\")) return this.#escape();
    if (scanner.skip("[")) return one(readClass(scanner, (options & Options.IGNORE_CASE) !== 0));
    if (scanner.skip(".")) return options & Options.DOTALL ? one(EVERYTHING) : notNewline();
    if (scanner.skip("^")) return anchor(options & Options.MULTILINE_ONLY ? "lineStart" : "start");
    if (!scanner.skip("$")) return this.#literal(scanner.takeCodePoint());
    if (options & Options.MULTILINE_ONLY) return anchor("lineEnd");
    return anchor(options & Options.DOLLAR_ENDONLY ? "end" : "endOrFinalNewline");
  }

  #literal(codePoint: number): Node {
    const set = span(codePoint);
    return one(this.options & Options.IGNORE_CASE ? withOtherCases(set) : set);
  }

  #escape(): Node {
    const scanner = this.#scanner;
    const name = ANCHOR_ESCAPES[scanner.peek()];
    if (name !== undefined && scanner.skip(scanner.peek())) return anchor(name);
    if (scanner.take(NOT_NEWLINE)) return notNewline();
    if (scanner.skip("R")) return lineBreak();
    const escaped = readEscape(scanner);
    return typeof escaped === "number" ? this.#literal(escaped) : one(escaped);
  }

  #backreference([, digit, ...spellings]: RegExpExecArray): Node {
    if (this.options & Options.IGNORE_CASE) decline();
    const name = spellings.join("");
    if (digit === undefined) this.#referredNames.push(name);
    this.#hasBackreference = true;
    const number = Number(digit ?? this.#names.get(name)?.[0]);
    return { kind: "backreference", group: this.#closed[number] ?? decline() };
  }

  #group(): Node {
    const look = this.#scanner.take(LOOKAROUND);
    if (look !== null) {
      const body = this.#body(this.options);
      return { kind: "look", body, behind: look[1] === "<", negated: look[2] === "!" };
    }
    const number = ++this.#captureCount;
    if (number > MAX_CAPTURES) decline();
    const name = this.#scanner.take(GROUP_NAME)?.slice(1).join("");
    if (name !== undefined) this.#names.set(name, [...(this.#names.get(name) ?? []), number]);
    // Any other `(?` or `(*` reads as a quantifier with nothing before it, and is declined.
    const group: Group = { kind: "group", number, body: this.#body(this.options) };
    this.#closed[number] = group;
    return group;
  }

  #body(options: number): Node {
    if (++this.#depth > MAX_DEPTH) decline();
    const outer = this.options;
    this.options = options;
    const body = this.#choice();
    if (!this.#scanner.skip(")")) decline();
    this.options = outer;
    this.#depth--;
    return body;
  }
}

export function parse(source: string, options: number): Pattern {
  return new Parser(source, options).pattern();
}
