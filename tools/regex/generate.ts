// Patterns and subjects from a small alphabet, so that most pairs come close to matching.
import fc from "fast-check";

const words = (text: string): string[] => text.split(" ");

const LETTERS = words("a a a b b A B k K \u212a s ſ é É ß ẞ σ ς Σ 日 😀 𐐀 𐐨 1 ٣ _ - .");
const SPACES = [
  " ",
  " ",
  "\n",
  "\n",
  "\r",
  "\r\n",
  "\t",
  "\x85",
  "\xa0",
  "\u180e",
  "\u2028",
  "\ufeff",
];
/** Assigned in Unicode 13, 14 (a pair of cases) and 15. */
const NEWER = ["\u{30000}", "\u2c2f", "\u2c5f", "\u{31350}"];

const CLASS_ESCAPES = words(
  String.raw`\d \D \w \w \W \s \S \h \H \v \V \pL \p{Lu} \P{Ll} \p{^N} \p{L&} \p{Greek} \p{sc:Han} \P{Alpha} \p{Xwd}`,
);
const CHARACTER_ESCAPES = words(
  String.raw`\n \r \t \x41 \x{e9} \x{1F600} \012 \101 \o{142} \cJ \. \- \] \\ \é`,
);
const CLASS_MEMBERS = words(
  String.raw`a-z A-Z a-k À-ÿ 𐐀-𐐧 \0-\x{ffff} [:alpha:] [:^digit:] [:upper:] [:punct:] [:space:] [:ascii:] [:xdigit:] [:graph:] [:print:] ] [ ^ \b`,
);
const ASSERTIONS = words(String.raw`^ ^ $ $ \A \z \Z \b \b \B`);
const ODDITIES = words(
  String.raw`. . . \N \R \1 \2 \k<n> \Qa.\E (?i) (?-i) (?m) (?s) (?x) (?#c) { } ] #`,
);
const OPENINGS = words("( ( ( (?: (?: (?<n> (?<m> (?i: (?-i: (?ms: (?= (?! (?<= (?<!");
const QUANTIFIERS = words("* * + + ? ? *? +? ?? *+ ++ ?+ {2} {1,2} {0,2}? {2,} {1,3}+ {0,9}");

const pick = (choices: readonly string[]): fc.Arbitrary<string> => fc.constantFrom(...choices);
const weighted = <T>(...choices: [number, fc.Arbitrary<T>][]): fc.Arbitrary<T> =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const joined = (
  part: fc.Arbitrary<string>,
  minLength: number,
  maxLength: number,
): fc.Arbitrary<string> =>
  fc.array(part, { minLength, maxLength, size: "max" }).map((parts) => parts.join(""));
const inOrder = (...parts: fc.Arbitrary<string>[]): fc.Arbitrary<string> =>
  fc.tuple(...parts).map((texts) => texts.join(""));

const character = weighted(
  [8, pick(["a", "b"])],
  [12, pick(LETTERS)],
  [5, pick(SPACES)],
  [1, pick(NEWER)],
);
const member = weighted(
  [3, character],
  [2, pick(CLASS_ESCAPES)],
  [1, pick(CHARACTER_ESCAPES)],
  [3, pick(CLASS_MEMBERS)],
);
const bracketed = inOrder(pick(["[", "[", "[^"]), joined(member, 1, 3), pick(["]"]));

function alternatives(depth: number): fc.Arbitrary<string> {
  const group =
    depth > 0 ? inOrder(pick(OPENINGS), alternatives(depth - 1), pick([")"])) : character;
  const atom = weighted(
    [6, character],
    [3, pick(CLASS_ESCAPES)],
    [1, pick(CHARACTER_ESCAPES)],
    [2, bracketed],
    [3, pick(ODDITIES)],
    [6, group],
  );
  const item = weighted([5, atom], [4, inOrder(atom, pick(QUANTIFIERS))], [1, pick(ASSERTIONS)]);
  const branch = weighted([12, joined(item, 1, 3)], [1, pick([""])]);
  return weighted([3, branch], [1, inOrder(branch, pick(["|"]), branch)]);
}

export const patterns: fc.Arbitrary<string> = alternatives(3);

export const subjects: fc.Arbitrary<string> = weighted(
  [6, joined(character, 0, 10)],
  [3, joined(pick(["a", "a", "b", "A", "1", " ", "\n", "é", "-"]), 0, 10)],
);
