import { type CharLike, toS } from "@crystal-ts/core";
import { namedEntries } from "@crystal-ts/core/internal";
import { MatchData } from "../match-data.js";
import { matchFlags, type SearchOptions } from "../options.js";
import type { Regex } from "../regex.js";
import { subjectOf } from "../subject.js";
import { checked } from "./checked.js";
import { eachFound } from "./scan.js";
import { templateFor } from "./template.js";

/** The named arguments of `sub` and `gsub`. */
export interface ReplaceOptions extends SearchOptions {
  /** Whether `\1` and `\k<name>` in a replacement string stand for groups. They do by default. */
  readonly backreferences?: boolean | undefined;
}

/** Gives what replaces one match, which is then printed as by `toS`. */
export type ReplaceBlock<Source extends string = string> = (
  text: string,
  match: MatchData<Source>,
) => unknown;

/**
 * What replaces a match: a string or other value to print, or a `Map` or named tuple in which to
 * look the matched text up.
 */
export type Replacement = string | number | bigint | boolean | CharLike | object | null | undefined;

type Table = ReadonlyMap<unknown, unknown>;

function tableOf(replacement: unknown): Table | null {
  if (replacement instanceof Map) return replacement;
  const entries = namedEntries(replacement);
  return entries && new Map(entries);
}

function blockFor(regex: Regex, replacement: unknown, options?: ReplaceOptions): ReplaceBlock {
  if (typeof replacement === "function") return replacement as ReplaceBlock;
  if (typeof replacement !== "string") return () => replacement;
  const template = templateFor(regex.program, replacement, options?.backreferences ?? true);
  return (_, match) => template.expand(match);
}

/**
 * `text` with its first match replaced by what the block gives.
 *
 * @crystal String#sub
 * @example
 * sub("a1 b2", re`\d`, (digit) => Number(digit) + 1); // => "a2 b2"
 * sub("Ada King", re`(\w+) (?<last>\w+)`, "\\k<last>, \\1"); // => "King, Ada"
 */
export function sub<Source extends string>(
  text: string,
  regex: Regex<Source>,
  block: ReplaceBlock<Source>,
): string;
export function sub<Source extends string>(
  text: string,
  regex: Regex<Source>,
  options: SearchOptions,
  block: ReplaceBlock<Source>,
): string;
/** `text` with its first match replaced. A match that a table lacks is left as it is. */
export function sub(
  text: string,
  regex: Regex,
  replacement: Replacement,
  options?: ReplaceOptions,
): string;
export function sub(
  text: string,
  regex: Regex,
  third: unknown,
  fourth?: ReplaceOptions | ReplaceBlock,
): string {
  if (typeof fourth === "function")
    return replaceFirst(text, regex, fourth, third as SearchOptions);
  return replaceFirst(text, regex, third, fourth);
}

function replaceFirst(
  text: string,
  regex: Regex,
  replacement: unknown,
  options?: ReplaceOptions,
): string {
  const match = checked(regex).match(text, 0, options);
  if (match === null) return text;
  const [matched, table] = [match.get(0), tableOf(replacement)];
  if (table !== null && !table.has(matched)) return text;
  const value = table ? table.get(matched) : blockFor(regex, replacement, options)(matched, match);
  return match.preMatch + toS(value) + match.postMatch;
}

/**
 * `text` with every match replaced by what the block gives.
 *
 * @crystal String#gsub
 * @example
 * gsub("a1 b2", re`\d`, (digit) => Number(digit) + 1); // => "a2 b3"
 * gsub("a<b>", re`[<>]`, new Map([["<", "&lt;"], [">", "&gt;"]])); // => "a&lt;b&gt;"
 */
export function gsub<Source extends string>(
  text: string,
  regex: Regex<Source>,
  block: ReplaceBlock<Source>,
): string;
export function gsub<Source extends string>(
  text: string,
  regex: Regex<Source>,
  options: SearchOptions,
  block: ReplaceBlock<Source>,
): string;
/** `text` with every match replaced. A match that a table lacks is removed. */
export function gsub(
  text: string,
  regex: Regex,
  replacement: Replacement,
  options?: ReplaceOptions,
): string;
export function gsub(
  text: string,
  regex: Regex,
  third: unknown,
  fourth?: ReplaceOptions | ReplaceBlock,
): string {
  if (typeof fourth === "function") return replaceAll(text, regex, fourth, third as SearchOptions);
  return replaceAll(text, regex, third, fourth);
}

function replaceAll(
  text: string,
  regex: Regex,
  replacement: unknown,
  options?: ReplaceOptions,
): string {
  const { program } = checked(regex);
  const subject = subjectOf(text);
  const flags = matchFlags(options);
  if (typeof replacement === "string") {
    const native = templateFor(program, replacement, options?.backreferences ?? true).native;
    const replaced = native === null ? null : program.replace(subject, flags, native);
    if (replaced !== null) return replaced;
  }
  const table = tableOf(replacement);
  const block = table ? (key: string) => table.get(key) : blockFor(regex, replacement, options);
  let result = "";
  let end = 0;
  eachFound(subject, regex, flags, (found) => {
    const value = block(found[0], new MatchData(regex, text, found, subject));
    result += text.slice(end, found.index) + toS(value);
    end = found.index + found[0].length;
  });
  return result + text.slice(end);
}
