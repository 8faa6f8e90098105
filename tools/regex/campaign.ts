// Checks the regex translator against the PCRE2 engine on generated patterns and subjects.
// Usage: pnpm fuzz:regex-engines [--patterns N] [--seed N]
import { parseArgs } from "node:util";
import fc from "fast-check";
import { enginesAgree, type Tally } from "./agreement.js";

const { values } = parseArgs({
  options: {
    patterns: { type: "string", default: "200000" },
    seed: { type: "string", default: "1" },
  },
});

const tally: Tally = { generated: 0, translated: 0, subjects: 0, matched: 0 };
fc.assert(enginesAgree(tally), { seed: Number(values.seed), numRuns: Number(values.patterns) });
console.log(
  `${tally.translated} of ${tally.generated} patterns were translated, and the engines agreed ` +
    `on all their ${tally.subjects} subjects, of which ${tally.matched} matched`,
);
