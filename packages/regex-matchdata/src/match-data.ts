import {
  equals,
  IndexError,
  type IO,
  inspect,
  KeyError,
  type PrettyPrint,
  type Range,
  Struct,
} from "@crystal-ts/core";
import { writeOrReturn } from "@crystal-ts/core/internal";
import type { GroupName } from "./group-name.js";
import { groupsWithin } from "./group-range.js";
import type { Found, Spans } from "./program.js";
import type { Regex } from "./regex.js";
import { type Subject, subjectOf } from "./subject.js";

/**
 * One match: its text, its groups and where they lie. Group 0 is the whole match, and a negative
 * number counts from the last group.
 *
 * @crystal Regex::MatchData
 * @example
 * const date = re`(?<year>\d{4})-(\d\d)`.matchOrThrow("since 2024-05");
 * date.get("year"); // => "2024"
 * date.begin(2); // => 11
 * date; // => Regex::MatchData("2024-05" year:"2024" 2:"05")
 */
export class MatchData<Source extends string = string> extends Struct {
  static readonly crystalName: string = "Regex::MatchData";
  /**
   * The pattern that matched.
   * @crystal Regex::MatchData#regex
   */
  declare readonly regex: Regex<Source>;
  /**
   * The whole subject.
   * @crystal Regex::MatchData#string
   */
  declare readonly string: string;
  // Assigned in the constructor alone: field initializers would slow every match.
  declare private readonly found: Found;
  declare private subject: Subject | undefined;
  declare private knownSpans: Spans | undefined;

  /** @internal */
  constructor(regex: Regex<Source>, string: string, found: Found, subject?: Subject) {
    super();
    this.regex = regex;
    this.string = string;
    this.found = found;
    this.subject = subject;
    this.knownSpans = undefined;
  }

  /**
   * The number of groups, not counting the whole match.
   * @crystal Regex::MatchData#group_size
   */
  get groupSize(): number {
    return this.found.length - 1;
  }

  /**
   * The number of groups, counting the whole match.
   * @crystal Regex::MatchData#size
   */
  get size(): number {
    return this.found.length;
  }

  /**
   * The text of a group. Of groups that share a name, it is the one that begins last. Raises
   * `IndexError` for a number, or `KeyError` for a name, that is unknown or took no part.
   * @crystal Regex::MatchData#[]
   */
  get(group: number | GroupName<Source>): string;
  /** The texts of a range of groups. */
  get(range: Range): string[];
  /** The texts of up to `count` groups. */
  get(start: number, count: number): string[];
  get(group: number | string | Range, count?: number): string | string[] {
    const text = this.lookUp(group, count);
    if (text !== null) return text;
    throw this.missing(count === undefined && typeof group !== "object" ? group : null);
  }

  /**
   * The text of a group, or `null` if it is unknown or took no part.
   * @crystal Regex::MatchData#[]?
   */
  getOrNull(group: number | GroupName<Source>): string | null;
  /** The texts of a range of groups, or `null` if it starts outside them. */
  getOrNull(range: Range): string[] | null;
  /** The texts of up to `count` groups, or `null` if `start` is outside them. */
  getOrNull(start: number, count: number): string[] | null;
  getOrNull(group: number | string | Range, count?: number): string | string[] | null {
    return this.lookUp(group, count);
  }

  /**
   * The index of a group's first character.
   * @crystal Regex::MatchData#begin
   */
  begin(n: number = 0): number {
    return this.measured().charIndex(this.offset(n, 0));
  }

  /**
   * The index of the character after a group.
   * @crystal Regex::MatchData#end
   */
  end(n: number = 0): number {
    return this.measured().charIndex(this.offset(n, 1));
  }

  /**
   * The index of a group's first byte in UTF-8.
   * @crystal Regex::MatchData#byte_begin
   */
  byteBegin(n: number = 0): number {
    return this.measured().byteIndex(this.offset(n, 0));
  }

  /**
   * The index of the UTF-8 byte after a group.
   * @crystal Regex::MatchData#byte_end
   */
  byteEnd(n: number = 0): number {
    return this.measured().byteIndex(this.offset(n, 1));
  }

  /**
   * The subject up to the match.
   * @crystal Regex::MatchData#pre_match
   */
  get preMatch(): string {
    return this.string.slice(0, this.offset(0, 0));
  }

  /**
   * The subject after the match.
   * @crystal Regex::MatchData#post_match
   */
  get postMatch(): string {
    return this.string.slice(this.offset(0, 1));
  }

  /**
   * The texts of the groups that have no name.
   * @crystal Regex::MatchData#captures
   */
  get captures(): (string | null)[] {
    const names = this.regex.nameTable;
    return this.toA().filter((_, n) => n > 0 && !names.has(n));
  }

  /**
   * The texts of the named groups, by name.
   * @crystal Regex::MatchData#named_captures
   */
  get namedCaptures(): Map<GroupName<Source>, string | null> {
    const names = this.labels().filter((label) => typeof label === "string");
    return new Map(names.map((name) => [name, this.named(name)]));
  }

  /**
   * The texts of all groups, from 0.
   * @crystal Regex::MatchData#to_a
   */
  toA(): (string | null)[] {
    return this.found.map((text) => text ?? null);
  }

  /**
   * The texts of all groups, each by its name or else its number.
   * @crystal Regex::MatchData#to_h
   */
  toH(): Map<number | GroupName<Source>, string | null> {
    return new Map(this.labels().map((label) => [label, this.getOrNull(label)]));
  }

  /**
   * Whether `other` has an equal pattern and subject, and its groups lie in the same places.
   * @crystal Regex::MatchData#==
   */
  override equals(other: unknown): boolean {
    return (
      other instanceof MatchData &&
      this.regex.equals(other.regex) &&
      this.string === other.string &&
      equals(this.spans(), other.spans())
    );
  }

  /**
   * This same match, which cannot change.
   * @crystal Regex::MatchData#dup
   */
  dup(): this {
    return this;
  }

  /**
   * This same match, which cannot change.
   * @crystal Regex::MatchData#clone
   */
  clone(): this {
    return this;
  }

  /**
   * The matched text.
   * @crystal Regex::MatchData#to_s
   */
  override toString(): string;
  override toString(io: IO): void;
  override toString(io?: IO): string | undefined {
    return writeOrReturn(this.found[0], io);
  }

  /**
   * Every group, with its name or number.
   * @crystal Regex::MatchData#inspect
   */
  override inspect(): string;
  override inspect(io: IO): void;
  override inspect(io?: IO): string | undefined {
    const groups = this.labels().map(
      (label, n) => (n > 0 ? `${label}:` : "") + inspect(this.found[n]),
    );
    return writeOrReturn(`Regex::MatchData(${groups.join(" ")})`, io);
  }

  /**
   * Lays out what `inspect` gives, a group to a line if it does not fit.
   * @crystal Regex::MatchData#pretty_print
   */
  prettyPrint(pp: PrettyPrint): void {
    pp.surround("Regex::MatchData(", ")", { leftBreak: null, rightBreak: null }, () => {
      pp.group(() => pp.print(this.found[0]));
      for (const [n, label] of [...this.labels().entries()].slice(1)) {
        pp.breakable();
        pp.group(1, () => {
          pp.text(`${label}:`);
          pp.breakable("");
          pp.print(this.found[n]);
        });
      }
    });
  }

  private lookUp(group: number | string | Range, count?: number): string | string[] | null {
    if (typeof group === "string") return this.named(group);
    if (typeof group === "number" && count === undefined) {
      return this.found[group < 0 ? group + this.found.length : group] ?? null;
    }
    return groupsWithin(this.size, group, count)?.map((n) => this.get(n)) ?? null;
  }

  private named(name: string): string | null {
    const numbers = this.regex.program.names.get(name);
    if (numbers === undefined) return null;
    return this.found[numbers.length === 1 ? (numbers[0] as number) : this.latest(numbers)] ?? null;
  }

  private latest(numbers: readonly number[]): number {
    const [first = this.size, ...rest] = numbers.filter((n) => this.found[n] !== undefined);
    return rest.reduce((best, n) => (this.offset(n, 0) > this.offset(best, 0) ? n : best), first);
  }

  private missing(group: number | string | null): Error {
    if (group === null) return new IndexError();
    if (typeof group === "string") {
      const fault = this.regex.program.names.has(group) ? "was not matched" : "does not exist";
      return new KeyError(`Capture group '${group}' ${fault}`);
    }
    const n = group < 0 ? group + this.size : group;
    if (n in this.found) return new IndexError(`Capture group ${n} was not matched`);
    return new IndexError(`Invalid capture group index: ${group}`);
  }

  private labels(): (string | number)[] {
    const names = this.regex.nameTable;
    return this.found.map((_, n) => names.get(n) ?? n);
  }

  private offset(n: number, side: 0 | 1): number {
    if (n === 0) return this.found.index + side * this.found[0].length;
    const span = this.spans()[n < 0 ? n + this.size : n];
    if (span === undefined) throw this.missing(n);
    return span[side];
  }

  private spans(): Spans {
    this.knownSpans ??= this.regex.program.spans(this.found, this.measured());
    return this.knownSpans;
  }

  private measured(): Subject {
    this.subject ??= subjectOf(this.string);
    return this.subject;
  }
}
