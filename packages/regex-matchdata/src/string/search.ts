import { charCount, tuple } from "@crystal-ts/core";
import type { MatchData } from "../match-data.js";
import { MatchOptions, matchFlags, type PositionOptions, type SearchOptions } from "../options.js";
import type { Regex } from "../regex.js";
import { checked } from "./checked.js";

/** The named arguments of `index`. */
export interface IndexOptions extends SearchOptions {
  /** The index of the character to start at, counted from the end if negative. */
  readonly offset?: number | undefined;
}

/**
 * The first match of `regex` from the character index `pos` on, or `null`.
 *
 * @crystal String#match
 * @example
 * match("a1", re`\d`); // => Regex::MatchData("1")
 */
export function match<Source extends string>(
  text: string,
  regex: Regex<Source>,
  pos?: number | PositionOptions,
  options?: SearchOptions,
): MatchData<Source> | null {
  return checked(regex).match(text, pos, options);
}

/**
 * Like `match`, but raises `Regex::Error` where that gives `null`.
 * @crystal String#match!
 */
export function matchOrThrow<Source extends string>(
  text: string,
  regex: Regex<Source>,
  pos?: number | PositionOptions,
  options?: SearchOptions,
): MatchData<Source> {
  return checked(regex).matchOrThrow(text, pos, options);
}

/**
 * Whether `match` would find one.
 * @crystal String#matches?
 */
export function matches(
  text: string,
  regex: Regex,
  pos?: number | PositionOptions,
  options?: SearchOptions,
): boolean {
  return checked(regex).matches(text, pos, options);
}

/**
 * The character index of the first match from `offset` on, or `null`.
 *
 * @crystal String#index
 * @example
 * index("😀a😀a", re`a`, -2); // => 3
 */
export function index(
  text: string,
  regex: Regex,
  offset: number | IndexOptions = 0,
  options?: SearchOptions,
): number | null {
  const named = typeof offset === "object" ? offset : { offset, ...options };
  const from = named.offset ?? 0;
  return (
    checked(regex)
      .match(text, from < 0 ? from + charCount(text) : from, named)
      ?.begin() ?? null
  );
}

/**
 * The text before the first match, the match, and the text after it.
 *
 * @crystal String#partition
 * @example
 * partition("a = 1", re`\s*=\s*`); // => {"a", " = ", "1"}
 */
export function partition(
  text: string,
  regex: Regex,
  options?: SearchOptions,
): readonly [string, string, string] {
  const found = checked(regex).match(text, 0, options);
  return found ? tuple(found.preMatch, found.get(0), found.postMatch) : tuple(text, "", "");
}

/**
 * Whether a match begins at the start of `text`.
 * @crystal String#starts_with?
 */
export function startsWith(text: string, regex: Regex, options?: SearchOptions): boolean {
  return checked(regex).program.test(text, 0, matchFlags(options) | MatchOptions.ANCHORED);
}

/**
 * Whether a match reaches the end of `text`.
 * @crystal String#ends_with?
 */
export function endsWith(text: string, regex: Regex, options?: SearchOptions): boolean {
  return checked(regex).program.test(text, 0, matchFlags(options) | MatchOptions.ENDANCHORED);
}
