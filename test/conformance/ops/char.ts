import { CaseOptions, Char, chr } from "@crystal-ts/char";
import { buildString, inspect, range } from "@crystal-ts/core";
import { attempt } from "../replay.js";
import { type Tagged, value } from "../values.js";

const MAPPINGS = ["upcase", "downcase", "titlecase"] as const;
type Mapping = (typeof MAPPINGS)[number];

function eachChar(visit: (char: Char) => void, first = 0, last = Char.MAX_CODEPOINT): void {
  for (let ord = first; ord <= last; ord++) if (ord < 0xd800 || ord > 0xdfff) visit(chr(ord));
}

function mapped(char: Char, name: Mapping, options: CaseOptions, many: boolean): number[] {
  if (!many) return [char[name](options).ord];
  const ords: number[] = [];
  char[name](options, (part) => ords.push(part.ord));
  return ords;
}

/** FNV-1a over the numbers that `feed` adds for each character of a plane. */
function digest(plane: number, feed: (char: Char, add: (number: number) => void) => void): number {
  let hash = 0x811c9dc5;
  const add = (number: number): void => {
    hash = Math.imul(hash ^ number, 0x01000193);
  };
  eachChar((char) => feed(char, add), plane << 16, (plane << 16) | 0xffff);
  return hash >>> 0;
}

const MOVES = {
  next: (reader: Char.Reader) => reader.nextChar(),
  "next?": (reader: Char.Reader) => reader.nextCharOrNull(),
  previous: (reader: Char.Reader) => reader.previousChar(),
  "previous?": (reader: Char.Reader) => reader.previousCharOrNull(),
  peek: (reader: Char.Reader) => reader.peekNextChar(),
  "current?": (reader: Char.Reader) => reader.currentCharOrNull,
  each: (reader: Char.Reader) => buildString((io) => reader.each((char) => char.toString(io))),
};
type Move = keyof typeof MOVES | number;

function perform(reader: Char.Reader, move: Move): unknown {
  if (typeof move === "string") return MOVES[move](reader);
  reader.pos = move;
  return move;
}

export const ops = {
  "char.ranges"(name: string) {
    const test = `is_${name}`.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
    const ranges: [number, number][] = [];
    eachChar((char) => {
      if (!char[test as "isLetter"]()) return;
      const last = ranges.at(-1);
      if (last?.[1] === char.ord - 1) last[1] = char.ord;
      else ranges.push([char.ord, char.ord]);
    });
    return ranges;
  },
  "char.case"(name: Mapping, option: keyof typeof CaseOptions, many: boolean) {
    const changed: number[][] = [];
    eachChar((char) => {
      const ords = mapped(char, name, CaseOptions[option], many);
      if (ords.length !== 1 || ords[0] !== char.ord) changed.push([char.ord, ...ords]);
    });
    return changed;
  },
  "char.info"(ord: number) {
    const char = chr(ord);
    return {
      inspect: char.inspect(),
      dump: char.dump(),
      unicode_escape: char.unicodeEscape(),
      bytes: char.bytes,
      to_i: attempt(() => char.toI(16)),
      succ: attempt(() => char.succ().ord),
      pred: attempt(() => char.pred().ord),
    };
  },
  "char.in_set": (ord: number, set: Tagged, ...more: string[]) =>
    chr(ord).isInSet(value(set) as string, ...more),
  "char.text_digest": (plane: number) =>
    digest(plane, (char, add) => {
      const texts = `${char}${char.inspect()}${char.dump()}${char.unicodeEscape()}`;
      for (const each of texts + inspect(char.toString())) add(each.codePointAt(0) as number);
      char.eachByte(add);
      add(char.bytesize);
      add(char.toIOrNull(36) ?? 36);
    }),
  "char.case_digest": (plane: number, options: CaseOptions) =>
    digest(plane, (char, add) => {
      for (const name of MAPPINGS) {
        mapped(char, name, options, false).forEach(add);
        mapped(char, name, options, true).forEach(add);
      }
    }),
  "char.arithmetic": (ord: number, offset: number) => [
    attempt(() => chr(ord).plus(offset).ord),
    attempt(() => chr(ord).minus(offset).ord),
    attempt(() => chr(offset).compare(chr(ord))),
    chr(ord).caseEquals(offset),
  ],
  "char.digit": (ord: number, base: number) => [
    attempt(() => chr(ord).toI(base)),
    attempt(() => chr(ord).toU8OrNull(base)),
    attempt(() => chr(ord).isAsciiNumber(base)),
    attempt(() => chr(ord).toF()),
  ],
  "char.step"(first: number, limit: number | null, by: number | null, exclusive: boolean) {
    const to = limit === null ? null : chr(limit);
    const ords: number[] = [];
    for (const char of chr(first).step({ to, by: by ?? undefined, exclusive })) {
      if (ords.push(char.ord) === 6) break;
    }
    return ords;
  },
  "char.range"(first: number, last: number, exclusive: boolean, probe: number) {
    const span = range(chr(first), chr(last), { exclusive });
    const ords = span.toA().map((char) => char.ord);
    return [span.inspect(), ords, span.size, span.includes(chr(probe))];
  },
  "char.reader"(json: Tagged, pos: number | null, moves: Move[]) {
    const text = value(json) as string;
    const reader = pos === null ? new Char.Reader({ atEnd: text }) : new Char.Reader(text, pos);
    return moves.map((move) => [
      attempt(() => inspect(perform(reader, move))),
      reader.hasNext(),
      reader.hasPrevious(),
      reader.inspect(),
    ]);
  },
};
