import { prettyInspect, range } from "@crystal-ts/core";
import {
  endsWith,
  gsub,
  index,
  type MatchData,
  MatchOptions,
  matchOrThrow,
  Options,
  partition,
  Regex,
  scan,
  split,
  startsWith,
  sub,
} from "@crystal-ts/regex-matchdata";
import { attempt } from "../replay.js";
import { type Tagged, value } from "../values.js";

type Flags = (keyof typeof Options)[];
type MatchFlags = (keyof typeof MatchOptions)[];

const text = (json: Tagged): string => value(json) as string;
const regex = (source: Tagged, flags: Flags): Regex =>
  new Regex(
    text(source),
    flags.reduce((all, name) => all | Options[name], 0),
  );
const matchOptions = (flags: MatchFlags): number =>
  flags.reduce((all, name) => all | MatchOptions[name], 0);
const attempts = (...runs: (() => unknown)[]): unknown[] => runs.map(attempt);

function matchFields(match: MatchData): unknown {
  const spans = match
    .toA()
    .map((group, n) =>
      group === null ? null : [match.begin(n), match.end(n), match.byteBegin(n), match.byteEnd(n)],
    );
  return {
    to_a: match.toA(),
    spans,
    named_captures: [...match.namedCaptures],
    inspect: match.inspect(),
  };
}

export const ops = {
  "regex.new"(source: Tagged, flags: Flags) {
    const re = regex(source, flags);
    const names = [...re.nameTable].sort(([a], [b]) => a - b);
    return {
      inspect: re.inspect(),
      to_s: re.toString(),
      capture_count: re.captureCount,
      name_table: names,
    };
  },
  "regex.match"(source: Tagged, flags: Flags, subject: Tagged, pos: number) {
    const match = regex(source, flags).match(text(subject), pos);
    return match && matchFields(match);
  },
  "regex.escape": (plain: Tagged) => Regex.escape(text(plain)),
  "regex.string"(source: Tagged, flags: Flags, subject: string, replacement: string) {
    const re = regex(source, flags);
    return {
      scan: scan(subject, re).map((match) => match.get(0)),
      split: split(subject, re),
      sub: attempt(() => sub(subject, re, replacement)),
      gsub: attempt(() => gsub(subject, re, replacement)),
    };
  },
  "regex.members"(
    source: Tagged,
    flags: Flags,
    subject: string,
    n: number,
    count: number,
    name: string,
    width: number,
  ) {
    const match = regex(source, flags).matchOrThrow(subject);
    return {
      number: attempts(
        () => match.get(n),
        () => match.getOrNull(n),
        () => match.begin(n),
        () => match.byteEnd(n),
      ),
      name: [attempt(() => match.get(name)), match.getOrNull(name)],
      count: attempts(
        () => match.get(n, count),
        () => match.getOrNull(n, count),
      ),
      ranges: attempts(
        () => match.get(range(n, count)),
        () => match.getOrNull(range(n, count, { exclusive: true })),
        () => match.getOrNull(range(n, null)),
        () => match.get(range(null, count)),
      ),
      around: [match.preMatch, match.toString(), match.postMatch],
      groups: [match.groupSize, match.captures, [...match.toH()]],
      printed: prettyInspect(match, width),
    };
  },
  "regex.searches"(source: Tagged, flags: Flags, json: Tagged, at: number, names: MatchFlags) {
    const [re, subject, options] = [regex(source, flags), text(json), matchOptions(names)];
    return {
      match: attempt(() => re.match(subject, at, options)?.toA() ?? null),
      byte: attempt(() => re.matchAtByteIndex(subject, at, options)?.byteBegin() ?? null),
      matches: attempts(
        () => re.matches(subject, at, options),
        () => re.matchesAtByteIndex(subject, at, options),
      ),
      must: attempt(() => matchOrThrow(subject, re, at, { options }).begin()),
      index: attempt(() => index(subject, re, at, { options })),
      operator: attempt(() => re.matchIndex(subject)),
      partition: attempt(() => partition(subject, re, { options })),
      ends: attempts(
        () => startsWith(subject, re),
        () => endsWith(subject, re),
      ),
    };
  },
  "regex.edits"(
    source: Tagged,
    flags: Flags,
    subject: string,
    replacement: string,
    limit: number | null,
    names: MatchFlags,
  ) {
    const [re, options] = [regex(source, flags), matchOptions(names)];
    const table = new Map<string, unknown>([
      ["a", "\\0"],
      ["b", 2],
    ]);
    const both = [sub, gsub];
    return {
      scan: scan(subject, re, { options }).map((match) => match.begin()),
      split: [
        split(subject, re, limit, { options }),
        split(subject, re, { limit, removeEmpty: true }),
      ],
      text: both.map((edit) => attempt(() => edit(subject, re, replacement, { options }))),
      plain: both.map((edit) => edit(subject, re, replacement, { backreferences: false })),
      table: both.map((edit) => edit(subject, re, table)),
      block: [
        sub(subject, re, (_, match) => match.end()),
        gsub(subject, re, (_, match) => match.getOrNull(1)),
      ],
    };
  },
  "regex.union"(source: Tagged, flags: Flags, other: string) {
    const re = regex(source, flags);
    return [
      re.plus(other).inspect(),
      Regex.union([other, re]).source,
      Regex.needsEscape(other),
      Regex.errorOrNull(other),
      [...re.nameTable],
    ];
  },
};
