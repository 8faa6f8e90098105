import { gsub, Options, Regex, scan, split } from "@crystal-ts/regex-matchdata";
import fc from "fast-check";
import { patterns, subjects } from "../../regex/generate.js";
import { soup, type Target } from "../target.js";

type Input = readonly [source: string, options: number, subject: string, replacement: string];

const SYNTAX = String.raw`a b é 😀 . ^ $ | ( ( ) ) [ ] [^ - * + ? {2} {1, } \ \1 \g{-1} \k<n> \w \b \K \G \X \C \R \Q \E \p{ \p{Greek} \P{bc=L} \x{ [:alpha:] (?: (?<n> (?= (?<= (?<! (?> (?| (?1) (?R) (?(1) (?i) (?x) (?# (?* (*SKIP) (*ACCEPT) (*CRLF) #`;
const { IGNORE_CASE, MULTILINE, EXTENDED, FIRSTLINE, ENDANCHORED, MATCH_INVALID_UTF } = Options;

const filled = (piece: string, size: number): string => piece.repeat(size / piece.length);

export const target: Target<Input> = {
  inputs: fc.tuple(
    fc.oneof(patterns, soup(SYNTAX.split(" "), 8)),
    fc.constantFrom(
      0,
      0,
      IGNORE_CASE,
      MULTILINE,
      EXTENDED,
      FIRSTLINE,
      ENDANCHORED,
      MATCH_INVALID_UTF,
    ),
    fc.oneof(subjects, soup(["a", "b", "é", "😀", "\n"])),
    soup(["x", "$1", "\\", "\\0", "\\1", "\\k<n>", "\\k<"], 3),
  ),
  run([source, options, subject, replacement]) {
    const regex = new Regex(source, options);
    let bytes = 0;
    scan(subject, regex, (match) => {
      const group = match.getOrNull(-1) === null ? 0 : -1;
      bytes += match.byteEnd(group) - match.begin(group);
    });
    return [
      bytes,
      regex.inspect(),
      regex.match(subject, 1)?.inspect(),
      split(subject, regex),
      gsub(subject, regex, replacement),
    ];
  },
  raises: ["ArgumentError", "IndexError", "Regex::Error"],
  large: {
    "offsets of words, native": (size) => [
      "(\\w)(\\w+)",
      0,
      filled("größenwahnsinniger 😀😀😀😀😀😀 ", size),
      "\\2",
    ],
    "offsets of words, PCRE2": (size) => [
      "(?>\\w)(\\w+)",
      0,
      filled("größenwahnsinniger 😀😀😀😀😀😀 ", size),
      "\\2",
    ],
    "one run that never matches": (size) => ["\\w+@", 0, filled("a", size), ""],
    "a long replacement": (size) => ["a", 0, "a", filled("some text and \\0 ", size)],
    "a long pattern": (size) => [filled("(?:a|b)", size), 0, "ab", ""],
  },
};
