import {
  AssertionFailed,
  inspect,
  NilAssertionError,
  Reference,
  type RegexLike,
} from "@crystal-ts/core";
import type { Entry } from "./entry.js";
import { Severity, type SeverityLike } from "./severity.js";

/** A whole message, or a pattern to find in one. */
export type MessageMatcher = string | RegexLike | RegExp;

/** How a `Regex` is matched. */
export interface MatcherOptions {
  /** Flags from `Regex.MatchOptions`, or the string that stands for one's symbol. */
  readonly options?:
    | number
    | "anchored"
    | "endanchored"
    | "no_jit"
    | "no_utf_check"
    | "none"
    | "all"
    | null
    | undefined;
}

interface Expectation {
  readonly description: string;
  isMetBy(entry: Entry): boolean;
}

/**
 * Checks captured entries in order, using them up. A failed check raises `Spec::AssertionFailed`.
 *
 * @crystal Log::EntriesChecker
 * @example
 * const logs = Log.capture(() => {
 *   Log.info(() => "connecting");
 *   Log.error(() => "refused after 3 tries");
 * });
 * logs.check("error", /refused/).entry.message; // => "refused after 3 tries"
 * logs.next("info", "done"); // raises Spec::AssertionFailed: No entries found, expected Info with "done"
 */
export class EntriesChecker extends Reference {
  static readonly crystalName: string = "Log::EntriesChecker";
  readonly #entries: Entry[];
  #entry: Entry | null = null;

  /**
   * A checker that takes its entries out of this array.
   * @crystal Log::EntriesChecker.new
   */
  constructor(entries: Entry[]) {
    super();
    this.#entries = entries;
  }

  /**
   * The entry that last passed `check` or `next`, or `NilAssertionError`.
   * @crystal Log::EntriesChecker#entry
   */
  get entry(): Entry {
    if (this.#entry === null)
      throw new NilAssertionError("Log::EntriesChecker#entry cannot be nil");
    return this.#entry;
  }

  /**
   * Like `entry`, with `null` for none.
   * @crystal Log::EntriesChecker#entry?
   */
  get entryOrNull(): Entry | null {
    return this.#entry;
  }

  /**
   * Skips ahead to an entry with this severity and message.
   * @crystal Log::EntriesChecker#check
   */
  check(level: SeverityLike, message: MessageMatcher, options?: MatcherOptions): this {
    const { description, isMetBy } = expectation(level, message, options);
    const count = this.#entries.length;
    if (count === 0) fail(`No entries found, expected ${description}`);
    const index = this.#entries.findIndex(isMetBy);
    const used = this.#entries.splice(0, index < 0 ? count : index + 1);
    if (index < 0) fail(`No matching entries found, expected ${description}, skipped (${count})`);
    this.#entry = used[index] as Entry;
    return this;
  }

  /**
   * Requires the very next entry to have this severity and message.
   * @crystal Log::EntriesChecker#next
   */
  next(level: SeverityLike, message: MessageMatcher, options?: MatcherOptions): this {
    const { description, isMetBy } = expectation(level, message, options);
    const entry = this.#entries.shift() ?? fail(`No entries found, expected ${description}`);
    if (!isMetBy(entry)) {
      fail(`No matching entries found, expected ${description}, but got ${describe(entry)}`);
    }
    this.#entry = entry;
    return this;
  }

  /**
   * Forgets the entries so far.
   * @crystal Log::EntriesChecker#clear
   */
  clear(): this {
    this.#entry = null;
    this.#entries.length = 0;
    return this;
  }

  /**
   * Requires that no entry is left.
   * @crystal Log::EntriesChecker#empty
   */
  empty(): this {
    this.#entry = null;
    const { 0: first, length } = this.#entries;
    if (first === undefined) return this;
    fail(`Expected no entries, but got ${describe(first)} in a total of ${length} entries`);
  }
}

function expectation(
  level: SeverityLike,
  matcher: MessageMatcher,
  options?: MatcherOptions,
): Expectation {
  const severity = Severity.from(level);
  const verb = typeof matcher === "string" ? "with" : "matching";
  return {
    description: `${severity} ${verb} ${inspect(matcher)}`,
    isMetBy: (entry) => entry.severity === severity && matches(entry.message, matcher, options),
  };
}

function matches(message: string, matcher: MessageMatcher, options?: MatcherOptions): boolean {
  if (typeof matcher === "string") return message === matcher;
  // Unlike `test`, `search` ignores the `lastIndex` that a global RegExp carries between calls.
  if (!("matches" in matcher)) return message.search(matcher) >= 0;
  const regex: { matches(text: string, options?: MatcherOptions): boolean } = matcher;
  return regex.matches(message, options);
}

function describe({ severity, message }: Entry): string {
  return `${severity} with ${inspect(message)}`;
}

function fail(message: string): never {
  throw new AssertionFailed(message);
}
