// Between a pattern's source and the text that stands for it in other patterns and in print.
import { inspect } from "@crystal-ts/core";
import { inspectOptions, Options } from "./options.js";

export const SPECIAL_CHARACTERS: readonly string[] = [
  " ",
  ".",
  "\\",
  "+",
  "*",
  "?",
  "[",
  "^",
  "]",
  "$",
  "(",
  ")",
  "{",
  "}",
  "=",
  "!",
  "<",
  ">",
  "|",
  ":",
  "-",
];

const SPECIAL = /[ .\\+*?[^\]$(){}=!<>|:-]/g;

export function escapeSpecial(text: string): string {
  return text.replace(SPECIAL, "\\$&");
}

function withSlashesEscaped(source: string): string {
  return source.replace(/\\.|\//gs, (part) => (part === "/" ? "\\/" : part));
}

/** The letters of the three literal flags that are on, or off. */
function letters(options: number, areOn: boolean, multiline: string): string {
  const letter = (bits: number, text: string): string =>
    ((options & bits) === bits) === areOn ? text : "";
  return (
    letter(Options.IGNORE_CASE, "i") +
    letter(Options.MULTILINE, multiline) +
    letter(Options.EXTENDED, "x")
  );
}

export function asGroup(source: string, options: number): string {
  const [on, off] = [letters(options, true, "ms"), letters(options, false, "ms")];
  return `(?${on}-${off}:${withSlashesEscaped(source)})`;
}

export function asLiteral(source: string, options: number): string {
  if (options & ~(Options.IGNORE_CASE | Options.MULTILINE | Options.EXTENDED)) {
    return `Regex.new(${inspect(source)}, ${inspectOptions(options)})`;
  }
  return `/${withSlashesEscaped(source)}/${letters(options, true, "m")}`;
}
