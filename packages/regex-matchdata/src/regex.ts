import {
  ArgumentError,
  type CharLike,
  type IO,
  inspect,
  type PrettyPrint,
  Reference,
  tuple,
} from "@crystal-ts/core";
import { writeOrReturn } from "@crystal-ts/core/internal";
import { compile } from "./compile.js";
import { RegexError } from "./errors.js";
import { MatchData } from "./match-data.js";
import {
  type ByteIndexOptions,
  compileBits,
  MatchOptions,
  type MatchOptionsLike,
  matchFlags,
  Options,
  type OptionsLike,
  type PositionOptions,
  type SearchOptions,
} from "./options.js";
import type { Program } from "./program.js";
import { asGroup, asLiteral, escapeSpecial, SPECIAL_CHARACTERS } from "./source-text.js";
import { startAtByte, startAtChar } from "./start.js";

/** The flags that may follow a regex literal. */
export interface LiteralFlags {
  /** Ignore case. */
  readonly i?: boolean | undefined;
  /** `^` and `$` match at every line, and `.` matches a line feed. */
  readonly m?: boolean | undefined;
  /** Skip white space and comments in the pattern. */
  readonly x?: boolean | undefined;
}

type Settings = MatchOptionsLike | SearchOptions | undefined;

/** Options come after the position, or in its place. */
function flagsIn(at: number | SearchOptions, options: Settings): number {
  return options === undefined && typeof at === "number"
    ? 0
    : matchFlags(options ?? (at as SearchOptions));
}

/**
 * A pattern in PCRE2's syntax, with Unicode classes. `re` makes one from a literal's text.
 *
 * @crystal Regex
 * @example
 * const pair = new Regex("(?<key>\\w+)=(?<value>\\d+)");
 * pair.match("größe=42")?.get("key"); // => "größe"
 * new Regex("(a"); // raises ArgumentError: missing closing parenthesis at 2
 */
export class Regex<Source extends string = string> extends Reference {
  static readonly crystalName: string = "Regex";
  /**
   * The characters that `escape` puts a backslash before.
   * @crystal Regex::SPECIAL_CHARACTERS
   */
  static readonly SPECIAL_CHARACTERS: readonly string[] = /* @__PURE__ */ tuple(
    ...SPECIAL_CHARACTERS,
  );
  /** @crystal Regex::Options */
  static readonly Options: typeof Options = Options;
  /**
   * Another name for `Options`.
   * @crystal Regex::CompileOptions
   */
  static readonly CompileOptions: typeof Options = Options;
  /** @crystal Regex::MatchOptions */
  static readonly MatchOptions: typeof MatchOptions = MatchOptions;
  /** @crystal Regex::MatchData */
  static readonly MatchData: typeof MatchData = MatchData;
  /** @crystal Regex::Error */
  static readonly Error: typeof RegexError = RegexError;

  /**
   * The pattern's text.
   * @crystal Regex#source
   */
  readonly source: string;
  /**
   * The `Options` it was compiled with.
   * @crystal Regex#options
   */
  readonly options: number;
  /** @internal */
  readonly program: Program;

  /**
   * Compiles `source`, and raises `ArgumentError` if it is invalid.
   * @crystal Regex.new
   */
  constructor(
    source: Source,
    options: OptionsLike | { readonly options?: OptionsLike | undefined } = 0,
  ) {
    super();
    if (typeof source !== "string") {
      throw new ArgumentError(`A pattern must be a string, not ${inspect(source)}`);
    }
    this.source = source;
    this.options = compileBits((typeof options === "object" ? options?.options : options) ?? 0);
    this.program = compile(source, this.options);
  }

  /**
   * Compiles `pattern` with a literal's flags.
   * @crystal Regex.literal
   */
  static literal<Source extends string>(
    pattern: Source,
    { i, m, x }: LiteralFlags = {},
  ): Regex<Source> {
    const { IGNORE_CASE, MULTILINE, EXTENDED } = Options;
    return new Regex(pattern, (i ? IGNORE_CASE : 0) | (m ? MULTILINE : 0) | (x ? EXTENDED : 0));
  }

  /**
   * A pattern that matches any of these. A string stands for its exact text.
   *
   * @crystal Regex.union
   * @example
   * Regex.union(re.i`cat`, "1+1"); // => /(?i-msx:cat)|1\+1/
   */
  static union(...patterns: (Regex | string)[]): Regex;
  static union(patterns: Iterable<Regex | string>): Regex;
  static union(...given: (Regex | string | Iterable<Regex | string>)[]): Regex {
    const patterns = given.flatMap((each) =>
      typeof each === "string" || each instanceof Regex ? [each] : [...each],
    );
    return new Regex(
      patterns
        .map((each) => (each instanceof Regex ? each.toString() : escapeSpecial(each)))
        .join("|"),
    );
  }

  /**
   * What is wrong with `source`, or `null` if it is a valid pattern.
   * @crystal Regex.error?
   */
  static errorOrNull(source: string): string | null {
    try {
      compile(source, 0);
      return null;
    } catch (error) {
      if (error instanceof ArgumentError) return error.message;
      throw error;
    }
  }

  /**
   * A pattern's text that matches exactly `text`.
   *
   * @crystal Regex.escape
   * @example
   * Regex.escape("a.b"); // => "a\\.b"
   */
  static escape(text: string): string {
    return escapeSpecial(text);
  }

  /**
   * Whether `escape` would change this string or `Char`.
   * @crystal Regex.needs_escape?
   */
  static needsEscape(text: string | CharLike): boolean {
    const plain = typeof text === "string" ? text : String.fromCodePoint(text.ord);
    return escapeSpecial(plain) !== plain;
  }

  /**
   * Always true: every compile option is supported.
   * @crystal Regex.supports_compile_options?
   */
  static supportsCompileOptions(_options: OptionsLike): boolean {
    return true;
  }

  /**
   * Always true: every match option is supported.
   * @crystal Regex.supports_match_options?
   */
  static supportsMatchOptions(_options: MatchOptionsLike): boolean {
    return true;
  }

  /**
   * The number of capture groups.
   * @crystal Regex#capture_count
   */
  get captureCount(): number {
    return this.program.captureCount;
  }

  /**
   * The name of each named group, by its number, in the order of the names.
   * @crystal Regex#name_table
   */
  get nameTable(): Map<number, string> {
    const sorted = [...this.program.names].sort(([a], [b]) => (a < b ? -1 : 1));
    return new Map(sorted.flatMap(([name, numbers]) => numbers.map((n) => [n, name] as const)));
  }

  /**
   * The first match from the character index `pos` on, or `null`.
   *
   * @crystal Regex#match
   * @example
   * re`\d+`.match("1 and 23", 1); // => Regex::MatchData("23")
   * re`\d+`.match("1 and 23", { pos: 1, options: "anchored" }); // => nil
   */
  match(
    text: string,
    pos: number | PositionOptions = 0,
    options?: MatchOptionsLike | SearchOptions,
  ): MatchData<Source> | null {
    return this.matchFrom(text, startAtChar(text, pos), flagsIn(pos, options));
  }

  /**
   * Like `match`, but raises `Regex::Error` where that gives `null`.
   * @crystal Regex#match!
   */
  matchOrThrow(
    text: string,
    pos: number | PositionOptions = 0,
    options?: MatchOptionsLike | SearchOptions,
  ): MatchData<Source> {
    const match = this.match(text, pos, options);
    if (match === null) throw new RegexError("Match not found");
    return match;
  }

  /**
   * The first match from an index in the UTF-8 bytes on, or `null`.
   * @crystal Regex#match_at_byte_index
   */
  matchAtByteIndex(
    text: string,
    byteIndex: number | ByteIndexOptions = 0,
    options?: MatchOptionsLike | SearchOptions,
  ): MatchData<Source> | null {
    return this.matchFrom(
      text,
      startAtByte(text, byteIndex, this.options),
      flagsIn(byteIndex, options),
    );
  }

  /**
   * Whether `match` would find one.
   * @crystal Regex#matches?
   */
  matches(
    text: string,
    pos: number | PositionOptions = 0,
    options?: MatchOptionsLike | SearchOptions,
  ): boolean {
    const start = startAtChar(text, pos);
    return start !== null && this.program.test(text, start, flagsIn(pos, options));
  }

  /**
   * Whether `matchAtByteIndex` would find one.
   * @crystal Regex#matches_at_byte_index?
   */
  matchesAtByteIndex(
    text: string,
    byteIndex: number | ByteIndexOptions = 0,
    options?: MatchOptionsLike | SearchOptions,
  ): boolean {
    const start = startAtByte(text, byteIndex, this.options);
    return start !== null && this.program.test(text, start, flagsIn(byteIndex, options));
  }

  /**
   * The character index of the first match, or `null`, as for anything but a string.
   * @crystal Regex#=~
   */
  matchIndex(other: unknown): number | null {
    return typeof other === "string" ? (this.match(other)?.begin() ?? null) : null;
  }

  /**
   * Whether `other` is a string that matches, or else an equal pattern, as `case` asks it.
   * @crystal Regex#===
   */
  caseEquals(other: unknown): boolean {
    return typeof other === "string" ? this.matches(other) : this.equals(other);
  }

  /**
   * The `union` of the two.
   * @crystal Regex#+
   */
  plus(other: Regex | string): Regex {
    return Regex.union(this, other);
  }

  /**
   * Whether `other` has the same source and options.
   * @crystal Regex#==
   */
  override equals(other: unknown): boolean {
    return other instanceof Regex && other.source === this.source && other.options === this.options;
  }

  /**
   * This same pattern, which cannot change.
   * @crystal Regex#dup
   */
  dup(): this {
    return this;
  }

  /**
   * This same pattern, which cannot change.
   * @crystal Regex#clone
   */
  clone(): this {
    return this;
  }

  /**
   * The pattern as a group that sets its own flags, fit to go inside another.
   * @crystal Regex#to_s
   */
  override toString(): string;
  override toString(io: IO): void;
  override toString(io?: IO): string | undefined {
    return writeOrReturn(asGroup(this.source, this.options), io);
  }

  /**
   * The pattern as Crystal code.
   * @crystal Regex#inspect
   */
  override inspect(): string;
  override inspect(io: IO): void;
  override inspect(io?: IO): string | undefined {
    return writeOrReturn(asLiteral(this.source, this.options), io);
  }

  /**
   * Prints what `inspect` gives.
   * @crystal Regex#pretty_print
   */
  prettyPrint(pp: PrettyPrint): void {
    pp.text(this.inspect());
  }

  private matchFrom(text: string, start: number | null, flags: number): MatchData<Source> | null {
    const found = start === null ? null : this.program.find(text, start, flags);
    return found === null ? null : new MatchData(this, text, found);
  }
}

/** The types that Crystal nests under `Regex`. */
export declare namespace Regex {
  /** @crystal Regex::MatchData */
  type MatchData<Source extends string = string> = InstanceType<typeof Regex.MatchData<Source>>;
  /** @crystal Regex::Error */
  type Error = RegexError;
  /** @crystal Regex::Options */
  type Options = number;
  /** @crystal Regex::CompileOptions */
  type CompileOptions = Options;
  /** @crystal Regex::MatchOptions */
  type MatchOptions = number;
}
