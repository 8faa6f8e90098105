// The property that the translator must have: PCRE2 gives the same answer to every question.
import { deepStrictEqual } from "node:assert";
import { gsub, type MatchData, Options, Regex, scan, split } from "@crystal-ts/regex-matchdata";
import fc from "fast-check";
import { translate } from "../../packages/regex-matchdata/src/native/translate.js";
import { patterns, subjects } from "./generate.js";

export interface Tally {
  generated: number;
  translated: number;
  subjects: number;
  matched: number;
}

/** Long enough for the shortcuts that only long subjects take. */
const PADDING = "\0".repeat(260);
const { IGNORE_CASE, MULTILINE, MULTILINE_ONLY, DOTALL, EXTENDED, DOLLAR_ENDONLY } = Options;
const OPTIONS = [
  0,
  0,
  0,
  IGNORE_CASE,
  IGNORE_CASE | MULTILINE,
  MULTILINE,
  MULTILINE_ONLY,
  DOTALL,
  EXTENDED,
  DOLLAR_ENDONLY,
  Options.ANCHORED,
  Options.ENDANCHORED,
];

function groups(match: MatchData | null): unknown {
  const spans = match
    ?.toA()
    .map((text, n) => text !== null && [text, match.begin(n), match.byteEnd(n)]);
  return [spans, match?.namedCaptures];
}

function answers(regex: Regex, subject: string): unknown {
  return {
    first: groups(regex.match(subject)),
    later: groups(regex.match(subject, 2)),
    anchored: [1, 2, 3].map((options) => groups(regex.match(subject, 1, options))),
    matches: regex.matches(subject),
    scan: scan(subject, regex).map(groups),
    gsub: gsub(subject, regex, "<$\\1\\0>"),
    split: split(subject, regex),
  };
}

export function enginesAgree(
  tally: Tally,
): fc.IPropertyWithHooks<[string, number, string[], boolean]> {
  const someSubjects = fc.array(subjects, { minLength: 1, maxLength: 8 });
  const rarely = fc.nat(7).map((n) => n === 7);
  return fc.property(
    patterns,
    fc.constantFrom(...OPTIONS),
    someSubjects,
    rarely,
    (source, options, texts, isPadded) => {
      tally.generated++;
      if (translate(source, options) === null) return;
      tally.translated++;
      const translated = new Regex(source, options);
      // These settings are declined. They also turn off shortcuts where 10.34 is known to err.
      const reference = new Regex(`(*NO_AUTO_POSSESS)(*NO_START_OPT)${source}`, options);
      deepStrictEqual(translated.nameTable, reference.nameTable);
      for (const subject of isPadded ? [texts.join("") + PADDING] : texts) {
        tally.subjects++;
        if (translated.matches(subject)) tally.matched++;
        let expected: unknown;
        try {
          expected = answers(reference, subject);
        } catch (error) {
          if ((error as Error).message.endsWith("match limit exceeded")) continue;
          throw error;
        }
        // `split` takes an empty source for a special case, which the reference's is not.
        if (source !== "") deepStrictEqual(answers(translated, subject), expected);
      }
    },
  );
}
