import { ArgumentError, inspect } from "@crystal-ts/core";

/**
 * How a pattern is compiled. Join them with `|`.
 *
 * @crystal Regex::Options
 * @example
 * new Regex("a.b", Options.IGNORE_CASE | Options.MULTILINE); // => /a.b/im
 */
export const Options = {
  /**
   * Letters match in either case: the `i` flag.
   * @crystal Regex::Options::IGNORE_CASE
   */
  IGNORE_CASE: 0x1,
  /**
   * `MULTILINE_ONLY` and `DOTALL` together: the `m` flag.
   * @crystal Regex::Options::MULTILINE
   */
  MULTILINE: 0x6,
  /**
   * `^` and `$` match at every line.
   * @crystal Regex::Options::MULTILINE_ONLY
   */
  MULTILINE_ONLY: 0x4,
  /**
   * `.` matches a line feed too.
   * @crystal Regex::Options::DOTALL
   */
  DOTALL: 0x2,
  /**
   * White space and `#` comments in the pattern are skipped: the `x` flag.
   * @crystal Regex::Options::EXTENDED
   */
  EXTENDED: 0x8,
  /**
   * A match must begin where the search does.
   * @crystal Regex::Options::ANCHORED
   */
  ANCHORED: 0x10,
  /**
   * `$` does not match before a final line feed.
   * @crystal Regex::Options::DOLLAR_ENDONLY
   */
  DOLLAR_ENDONLY: 0x20,
  /**
   * A match must begin no later than the first line feed.
   * @crystal Regex::Options::FIRSTLINE
   */
  FIRSTLINE: 0x4_0000,
  // Crystal's values for this and MATCH_INVALID_UTF are bits 31 and 32, which `|` would mangle.
  /**
   * A match must reach the end of the subject.
   * @crystal Regex::Options::ENDANCHORED
   */
  ENDANCHORED: 0x4000_0000,
  /**
   * An invalid byte in the pattern stands for U+FFFD, where it would raise.
   * @crystal Regex::Options::NO_UTF_CHECK
   */
  NO_UTF_CHECK: 0x2000,
  /**
   * Invalid bytes in a subject match nothing, where they would raise.
   * @crystal Regex::Options::MATCH_INVALID_UTF
   */
  MATCH_INVALID_UTF: 0x1000_0000,
  /**
   * No option.
   * @crystal Regex::Options::None
   */
  None: 0,
  /**
   * Every option.
   * @crystal Regex::Options::All
   */
  All: 0x700c_283f,
} as const;

/** `Options` flags, joined with `|`. */
export type Options = number;

/** `Options` flags, or the string that stands for one's symbol. */
export type OptionsLike = Options | Lowercase<keyof typeof Options>;

/**
 * How one search is run. Join them with `|`.
 *
 * @crystal Regex::MatchOptions
 * @example
 * re`b`.matches("ab", 0, MatchOptions.ANCHORED); // => false
 */
export const MatchOptions = {
  /**
   * A match must begin where the search does.
   * @crystal Regex::MatchOptions::ANCHORED
   */
  ANCHORED: 1,
  /**
   * A match must reach the end of the subject.
   * @crystal Regex::MatchOptions::ENDANCHORED
   */
  ENDANCHORED: 2,
  /**
   * Accepted, and changes nothing.
   * @crystal Regex::MatchOptions::NO_JIT
   */
  NO_JIT: 4,
  /**
   * Invalid bytes in the subject match nothing, where they would raise.
   * @crystal Regex::MatchOptions::NO_UTF_CHECK
   */
  NO_UTF_CHECK: 8,
  /**
   * No option.
   * @crystal Regex::MatchOptions::None
   */
  None: 0,
  /**
   * Every option.
   * @crystal Regex::MatchOptions::All
   */
  All: 15,
} as const;

/** `MatchOptions` flags, joined with `|`. */
export type MatchOptions = number;

/** `MatchOptions` flags, or the string that stands for one's symbol. */
export type MatchOptionsLike = MatchOptions | Lowercase<keyof typeof MatchOptions>;

/** The named argument that every search takes. */
export interface SearchOptions {
  /** How the search is run. */
  readonly options?: MatchOptionsLike | undefined;
}

/** The named arguments of a search that starts at a character. */
export interface PositionOptions extends SearchOptions {
  /** The index of the character to start at. */
  readonly pos?: number | undefined;
}

/** The named arguments of a search that starts at a byte. */
export interface ByteIndexOptions extends SearchOptions {
  /** The index of the UTF-8 byte to start at. */
  readonly byteIndex?: number | undefined;
}

// In the order Crystal prints them, with the members that it leaves undocumented.
const PRINTED_NAMES = {
  IGNORE_CASE: 0x1,
  MULTILINE: 0x6,
  MULTILINE_ONLY: 0x4,
  DOTALL: 0x2,
  EXTENDED: 0x8,
  ANCHORED: 0x10,
  DOLLAR_ENDONLY: 0x20,
  FIRSTLINE: 0x4_0000,
  UTF_8: 0x800,
  NO_UTF8_CHECK: 0x2000,
  DUPNAMES: 0x8_0000,
  UCP: 0x2000_0000,
  ENDANCHORED: 0x4000_0000,
  MATCH_INVALID_UTF: 0x1000_0000,
};

function bitsOf(options: number | string, members: object, type: string): number {
  if (Number.isInteger(options)) return options as number;
  const member = Object.entries(members).find(([name]) => name.toLowerCase() === options);
  if (member === undefined) throw new ArgumentError(`Unknown ${type} value: ${inspect(options)}`);
  return member[1];
}

function refuseUnknown(bits: number, known: number, type: string): void {
  const unknown = bits - (bits & known);
  if (unknown !== 0) throw new ArgumentError(`Unknown ${type} value: ${unknown}`);
}

export function compileBits(options: OptionsLike): number {
  const bits = bitsOf(options, Options, "Regex::Option");
  refuseUnknown(bits, Options.All, "Regex::Option");
  return bits;
}

/** The anchors among compile options, as match options. */
export function anchorsAmong(options: number): number {
  return (
    (options & Options.ANCHORED ? MatchOptions.ANCHORED : 0) |
    (options & Options.ENDANCHORED ? MatchOptions.ENDANCHORED : 0)
  );
}

/** Whether invalid bytes in a subject are passed over, under these compile and match options. */
export function skipsInvalid(options: number, flags: number): boolean {
  return (options & Options.MATCH_INVALID_UTF) !== 0 || (flags & MatchOptions.NO_UTF_CHECK) !== 0;
}

export function matchFlags(given: MatchOptionsLike | SearchOptions | null | undefined): number {
  const options = typeof given === "object" ? given?.options : given;
  if (options == null) return 0;
  const bits = bitsOf(options, MatchOptions, "Regex::MatchOption");
  // Crystal's deprecated overloads take these three from the compile options.
  const borrowed = Options.ANCHORED | Options.ENDANCHORED | Options.NO_UTF_CHECK;
  refuseUnknown(bits, MatchOptions.All | borrowed, "Regex::MatchOption");
  const unchecked = bits & Options.NO_UTF_CHECK ? MatchOptions.NO_UTF_CHECK : 0;
  return (bits & MatchOptions.All) | anchorsAmong(bits) | unchecked;
}

export function inspectOptions(options: number): string {
  if (options === Options.All) return "Regex::Options::All";
  const names: string[] = [];
  let left = options;
  for (const [name, bits] of Object.entries(PRINTED_NAMES)) {
    if ((left & bits) !== bits) continue;
    names.push(name);
    left &= ~bits;
  }
  return names.length === 1 ? `Regex::Options::${names[0]}` : `Regex::Options[${names.join(", ")}]`;
}
