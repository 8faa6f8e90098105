import { checkSubject } from "../invalid-text.js";
import { anchorsAmong, MatchOptions, skipsInvalid } from "../options.js";
import { Pcre2Program } from "../pcre2/pcre2-program.js";
import type { Found, Program, Searcher, Spans } from "../program.js";
import {
  ASTRAL,
  INVALID,
  SHORT_TEXT,
  type Subject,
  splitsPair,
  subjectOf,
  type Width,
  widthOf,
} from "../subject.js";
import { type CharSet, has } from "../unicode/char-set.js";
import { emit, emitSet } from "./emit.js";
import type { Translation } from "./translate.js";
import { canBeEmpty } from "./tree.js";

// The traits that tell one pattern's RegExps apart, besides the width.
const { ANCHORED, ENDANCHORED } = MatchOptions;
const SKIPS_RUNS = 4;
const HAS_INDICES = 8;

function execAt(regexp: RegExp, text: string, start: number): RegExpExecArray | null {
  regexp.lastIndex = start;
  return regexp.exec(text);
}

/** Even with the `u` flag, V8 tries assertions between the halves of a surrogate pair. */
function execAtCharacter(regexp: RegExp, text: string, start: number): RegExpExecArray | null {
  let found = execAt(regexp, text, start);
  while (found !== null && splitsPair(text, found.index)) {
    found = execAt(regexp, text, found.index + 1);
  }
  return found;
}

function followsMember(set: CharSet, text: string, offset: number): boolean {
  const previous = offset - (splitsPair(text, offset - 1) ? 2 : 1);
  return offset > 0 && has(set, text.codePointAt(previous) as number);
}

/**
 * Runs a translated pattern on the JavaScript engine's own RegExp. That throws only when it runs
 * out of room for code or for backtracking, and PCRE2 then takes over.
 */
export class NativeProgram implements Program {
  readonly captureCount: number;
  readonly names: ReadonlyMap<string, readonly number[]>;
  readonly #canBeEmpty: boolean;
  readonly #anchors: number;
  readonly #variants: (RegExp | undefined)[] = [];
  #pcre2: Pcre2Program | undefined;

  constructor(
    private readonly translation: Translation,
    private readonly source: string,
    private readonly options: number,
  ) {
    this.captureCount = translation.captureCount;
    this.names = translation.names;
    this.#canBeEmpty = canBeEmpty(translation.root);
    this.#anchors = anchorsAmong(options);
  }

  find(text: string, start: number, flags: number): Found | null {
    const width = text.length <= SHORT_TEXT ? widthOf(text) : INVALID;
    if (width >= ASTRAL) return this.searcher(subjectOf(text), start, flags)(start);
    try {
      return execAt(this.#regExp(width, this.#anchorsWith(flags)), text, start);
    } catch {
      return this.#fallback().find(text, start, flags);
    }
  }

  test(text: string, start: number, flags: number): boolean {
    const width = text.length <= SHORT_TEXT ? widthOf(text) : INVALID;
    if (width >= ASTRAL) return this.find(text, start, flags) !== null;
    try {
      const regexp = this.#regExp(width, this.#anchorsWith(flags));
      regexp.lastIndex = start;
      return regexp.test(text);
    } catch {
      return this.#fallback().test(text, start, flags);
    }
  }

  searcher(subject: Subject, start: number, flags: number): Searcher {
    const { text, width } = subject;
    if (width === INVALID) {
      // From anywhere else, which bytes count is for PCRE2 to say.
      if (start === 0 && !skipsInvalid(this.options, flags)) checkSubject(text, 0, 0);
      return this.#fallback().searcher(subject, start, flags);
    }
    const traits = this.#anchorsWith(flags);
    const exec = width === ASTRAL ? execAtCharacter : execAt;
    const run = this.#runToSkip(text, traits);
    const searching = run === null ? traits : traits | SKIPS_RUNS;
    return (from) => {
      try {
        const isWithinRun = run !== null && followsMember(run, text, from);
        const here = isWithinRun ? exec(this.#regExp(width, traits | ANCHORED), text, from) : null;
        return here ?? exec(this.#regExp(width, searching), text, from);
      } catch {
        return this.#fallback().searcher(subject, from, flags)(from);
      }
    };
  }

  spans(found: Found, { text, width }: Subject): Spans {
    if ("spans" in found) return found.spans as Spans;
    const rerun = (traits: number): RegExpExecArray | null =>
      execAt(this.#regExp(width, traits | HAS_INDICES), text, found.index);
    // Only a search held to the subject's end can have passed over the first match from here.
    const first = rerun(ANCHORED);
    return (first?.[0] === found[0] ? first : rerun(ANCHORED | ENDANCHORED))?.indices as Spans;
  }

  replace(subject: Subject, flags: number, template: string): string | null {
    if (!this.#findsAllAlone(subject, flags)) return null;
    try {
      return subject.text.replace(this.#regExp(subject.width, 0), template);
    } catch {
      return null;
    }
  }

  split(subject: Subject, flags: number): string[] | null {
    if (this.#canBeEmpty || this.captureCount > 0 || !this.#findsAllAlone(subject, flags))
      return null;
    try {
      return subject.text.split(this.#regExp(subject.width, 0));
    } catch {
      return null;
    }
  }

  alwaysSets(group: number): boolean {
    return this.translation.alwaysSet.has(group);
  }

  #anchorsWith(flags: number): number {
    return (flags & (ANCHORED | ENDANCHORED)) | this.#anchors;
  }

  /** Whether the plain global RegExp needs no help between one match and the next. */
  #findsAllAlone({ text, width }: Subject, flags: number): boolean {
    if (width === INVALID || (width === ASTRAL && this.#canBeEmpty)) return false;
    return this.#anchorsWith(flags) === 0 && this.#runToSkip(text, 0) === null;
  }

  /** Trying every member of a long run would take quadratic time. */
  #runToSkip(text: string, traits: number): CharSet | null {
    return text.length > SHORT_TEXT && !(traits & ANCHORED) ? this.translation.openingRun : null;
  }

  #regExp(width: Width, traits: number): RegExp {
    return this.#variants[traits * 3 + width] ?? this.#build(width, traits);
  }

  #build(width: Width, traits: number): RegExp {
    const { root, openingRun } = this.translation;
    const before = openingRun && traits & SKIPS_RUNS ? `(?<!${emitSet(openingRun, width)})` : "";
    const after = traits & ENDANCHORED ? "$" : "";
    const flags =
      (traits & HAS_INDICES ? "d" : "") +
      (width === ASTRAL ? "u" : "") +
      (traits & ANCHORED ? "y" : "g");
    const regexp = new RegExp(before + emit(root, width) + after, flags);
    this.#variants[traits * 3 + width] = regexp;
    return regexp;
  }

  #fallback(): Pcre2Program {
    this.#pcre2 ??= new Pcre2Program(this.source, this.options);
    return this.#pcre2;
  }
}
