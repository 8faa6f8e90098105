import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { enginesAgree } from "../../../tools/regex/agreement.js";

const lines = (text) => text.trim().split("\n");

const ORDINARY = lines(String.raw`
\A(?<ip>\S+) \S+ \S+ \[[^\]]++\] "(?<verb>[[:upper:]]+) (?<target>\S+)[^"]*" (?<status>\d{3}) (?<bytes>\d+|-)
(?i)\b[\w.+-]+@[a-z\d-]+(\.[a-z\d-]+)*\.[a-z]{2,}\b
(?mx) ^ (\d{1,3} \.){3} \d{1,3} $ # an address
"((?:[^"\\]|\\.)*)"
(["'])(.*?)\1
\A(?:[0-9a-f]{2})+\z
(?<=\$)\d+(?!\.)(,\d{3})*\R?
^(.*):(.*):(.*)$
\p{Greek}\h\v\Q[x]\E
(?<n>a)?(?<n>b*)?
`);

const UNSAFE = lines(String.raw`
^(\w+\s?)*$
(a|a)*b
(?:a|ab|b){1,40}c
(a+){2,30}b
(?:\\.|[^"])*"
(?=(x+x+)+y)
${"a?".repeat(30)}${"a".repeat(30)}
${"(?:|)".repeat(30)}b
${".*".repeat(8)}x
(?:(a)|b)+
(a*)*
(a)?\1
(?i)(a)\1
(?<=(a){2})
`);

/** Runs each pattern where the PCRE2 engine cannot load, and lists those that ask for it. */
function needingPcre2(sources) {
  const script = `
    import { gsub, Regex } from "@crystal-ts/regex-matchdata";
    process.getBuiltinModule = undefined;
    console.log(JSON.stringify(JSON.parse(process.argv[1]).filter((source) => {
      try {
        for (const text of ["ab", "日本", "😀".repeat(300)]) gsub(text, new Regex(source), "");
        return false;
      } catch (error) {
        if (error.name === "Regex::Error" && error.message.includes("loadPcre2")) return true;
        throw error;
      }
    })));`;
  const args = ["--input-type=module", "-e", script, JSON.stringify(sources)];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: import.meta.dirname }));
}

test("ordinary patterns never load PCRE2, and unsafe ones never run without it", () => {
  expect(needingPcre2([...ORDINARY, ...UNSAFE])).toEqual(UNSAFE);
});

test("the two engines agree on generated patterns", () => {
  const tally = { generated: 0, translated: 0, subjects: 0, matched: 0 };
  fc.assert(enginesAgree(tally), { seed: 121, numRuns: 400 });
  expect(tally.translated).toBeGreaterThan(150);
  expect(tally.matched).toBeGreaterThan(200);
});
