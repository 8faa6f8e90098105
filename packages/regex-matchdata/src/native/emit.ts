// Writes a tree as RegExp source. Classes are spelled out and cut to the subject's width, so the
// `i`, `m` and `s` flags are never needed, and `u` only for astral text.
import { ASTRAL, type Width } from "../subject.js";
import { type CharSet, clip, complement, isSubset, listRuns } from "../unicode/char-set.js";
import { namedClass } from "../unicode/properties.js";
import { type Anchor, canBeEmpty, type Node, type Repeat } from "./tree.js";

const LAST_OF_WIDTH = [0xff, 0xffff, 0x10ffff];

const LINE_ANCHORS: Readonly<Partial<Record<Anchor, string>>> = {
  start: "^",
  end: "$",
  endOrFinalNewline: "(?=\\n?$)",
  // No line starts after a final line feed.
  lineStart: "(?:^|(?<=\\n)(?!$))",
  lineEnd: "(?=\\n|$)",
};

function character(codePoint: number): string {
  const hex = codePoint.toString(16);
  if (codePoint > 0xffff) return `\\u{${hex}}`;
  const char = String.fromCharCode(codePoint);
  return /\w/.test(char) ? char : `\\u${hex.padStart(4, "0")}`;
}

export function emitSet(set: CharSet, width: Width): string {
  const last = LAST_OF_WIDTH[width] as number;
  const members = clip(set, 0, last);
  const [first = 0, end] = members;
  if (members.length === 2 && end === first + 1) return character(first);
  const others = clip(complement(members), 0, last);
  const isNegated = others.length < members.length;
  // Under `u`, the escapes of two surrogates in a row would read as one character.
  const write = (codePoint: number): string =>
    width === ASTRAL ? `\\u{${codePoint.toString(16)}}` : character(codePoint);
  return `[${isNegated ? "^" : ""}${listRuns(isNegated ? others : members, write)}]`;
}

/** Whether what `node` matches is sure to begin (0) or end (-1) with a word character. */
function hasWordAt(node: Node | undefined, side: 0 | -1): boolean {
  switch (node?.kind) {
    case "set":
      return isSubset(node.set, namedClass("word"));
    case "sequence":
      return hasWordAt(node.items.at(side), side);
    case "choice":
      return node.items.every((item) => hasWordAt(item, side));
    case "group":
      return hasWordAt(node.body, side);
    case "repeat":
      return node.min > 0 && hasWordAt(node.body, side);
    default:
      return false;
  }
}

function emitAnchor(anchor: Anchor, width: Width, before?: Node, after?: Node): string {
  const simple = LINE_ANCHORS[anchor];
  if (simple !== undefined) return simple;
  const word = emitSet(namedClass("word"), width);
  const [besideWord, besideOther] = anchor === "boundary" ? "!=" : "=!";
  if (hasWordAt(after, 0)) return `(?<${besideWord}${word})`;
  if (hasWordAt(before, -1)) return `(?${besideWord}${word})`;
  return `(?:(?<=${word})(?${besideWord}${word})|(?<!${word})(?${besideOther}${word}))`;
}

function emitRepeat({ body, min, max, mode }: Repeat, width: Width): string {
  const inner = emit(body, width);
  // As a choice, an optional part may match nothing and keep its captures, as in PCRE2.
  if (min === 0 && canBeEmpty(body)) return mode === "lazy" ? `(?:|${inner})` : `(?:${inner}|)`;
  const atom = body.kind === "set" || body.kind === "group" ? inner : `(?:${inner})`;
  const greedy = `${atom}{${min},${max === Infinity ? "" : max}}`;
  if (mode !== "possessive" || min === max) return mode === "lazy" ? `${greedy}?` : greedy;
  if (max === Infinity) return `${greedy}(?!${atom})`;
  return `(?:${atom}{${max}}|${atom}{${min},${max - 1}}(?!${atom}))`;
}

export function emit(node: Node, width: Width): string {
  switch (node.kind) {
    case "set":
      return emitSet(node.set, width);
    case "anchor":
      return emitAnchor(node.anchor, width);
    case "sequence":
      return node.items
        .map((item, i, items) =>
          item.kind === "anchor"
            ? emitAnchor(item.anchor, width, items[i - 1], items[i + 1])
            : emit(item, width),
        )
        .join("");
    case "choice":
      return `(?:${node.items.map((item) => emit(item, width)).join("|")})`;
    case "group":
      return `(${emit(node.body, width)})`;
    case "backreference":
      return `(?:\\${node.group.number})`;
    case "repeat":
      return emitRepeat(node, width);
    case "look":
      return `(?${node.behind ? "<" : ""}${node.negated ? "!" : "="}${emit(node.body, width)})`;
  }
}
