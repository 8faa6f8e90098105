import { MatchData } from "../match-data.js";
import { matchFlags, type SearchOptions } from "../options.js";
import type { Found } from "../program.js";
import type { Regex } from "../regex.js";
import { type Subject, stepPast, subjectOf } from "../subject.js";
import { checked } from "./checked.js";

/** @internal */
export function eachFound(
  subject: Subject,
  regex: Regex,
  flags: number,
  visit: (found: Found) => unknown,
): void {
  const { text } = subject;
  const search = checked(regex).program.searcher(subject, 0, flags);
  for (let from = 0; from <= text.length; ) {
    const found = search(from);
    if (found === null) return;
    visit(found);
    from = found[0] === "" ? stepPast(text, found.index) : found.index + found[0].length;
  }
}

/**
 * Every match of `regex`, from left to right.
 *
 * @crystal String#scan
 * @example
 * scan("a1 b22", re`\d+`).map((found) => found.begin()); // => [1, 4]
 */
export function scan<Source extends string>(
  text: string,
  regex: Regex<Source>,
  options?: SearchOptions,
): MatchData<Source>[];
/** Calls the block with each match, and returns `text`. */
export function scan<Source extends string>(
  text: string,
  regex: Regex<Source>,
  block: (match: MatchData<Source>) => unknown,
): string;
export function scan<Source extends string>(
  text: string,
  regex: Regex<Source>,
  options: SearchOptions,
  block: (match: MatchData<Source>) => unknown,
): string;
export function scan(
  text: string,
  regex: Regex,
  third?: SearchOptions | ((match: MatchData) => unknown),
  fourth?: (match: MatchData) => unknown,
): MatchData[] | string {
  const block = typeof third === "function" ? third : fourth;
  const flags = typeof third === "function" ? 0 : matchFlags(third);
  const subject = subjectOf(text);
  const all: MatchData[] = [];
  eachFound(subject, regex, flags, (found) => {
    const match = new MatchData(regex, text, found, subject);
    if (block) block(match);
    else all.push(match);
  });
  return block ? text : all;
}
