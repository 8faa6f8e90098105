import { Exception } from "@crystal-ts/core";
import { RegexError } from "../errors.js";
import { checkSubject } from "../invalid-text.js";
import { anchorsAmong, skipsInvalid } from "../options.js";
import type { Found, Program, Searcher, Spans } from "../program.js";
import { INVALID, type Subject, subjectOf } from "../subject.js";
import { Engine, type PatternSource } from "./engine.js";

type FoundWithSpans = (string | undefined)[] & { 0: string; index: number; spans: Spans };

let engine: Engine | undefined;
let programCount = 0;

function withEngine<T>(use: (engine: Engine) => T): T {
  engine ??= new Engine();
  try {
    return use(engine);
  } catch (cause) {
    if (cause instanceof Exception) throw cause;
    // A call that was cut short leaves the heap in doubt, so the next one gets a new engine.
    engine = undefined;
    throw new RegexError(`The PCRE2 engine failed: ${cause}`, { cause });
  }
}

/** Runs any pattern on PCRE2. Its compiled code may be dropped, and is then made again. */
export class Pcre2Program implements Program, PatternSource {
  readonly id: number = programCount++;
  readonly captureCount: number;
  readonly names: ReadonlyMap<string, readonly number[]>;
  readonly #lookbehind: number;

  constructor(
    readonly source: string,
    readonly options: number,
  ) {
    const { captureCount, names, lookbehind } = withEngine((it) => it.describe(this));
    this.captureCount = captureCount;
    this.names = names;
    this.#lookbehind = lookbehind;
  }

  find(text: string, start: number, flags: number): Found | null {
    return this.searcher(subjectOf(text), start, flags)(start);
  }

  test(text: string, start: number, flags: number): boolean {
    return this.find(text, start, flags) !== null;
  }

  searcher(subject: Subject, start: number, flags: number): Searcher {
    const { text, width } = subject;
    if (width === INVALID && !skipsInvalid(this.options, flags)) {
      checkSubject(text, start, this.#lookbehind);
    }
    const allFlags = flags | anchorsAmong(this.options);
    return (from) => {
      const spans = withEngine((it) => it.match(this, subject, from, allFlags));
      if (spans === null) return null;
      const found = spans.map((span) => span && text.slice(span[0], span[1])) as FoundWithSpans;
      found.index = spans[0]?.[0] as number;
      found.spans = spans;
      return found;
    };
  }

  spans(found: Found): Spans {
    return (found as FoundWithSpans).spans;
  }

  replace(): null {
    return null;
  }

  split(): null {
    return null;
  }

  alwaysSets(): boolean {
    return false;
  }
}
