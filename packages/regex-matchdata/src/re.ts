import { toS } from "@crystal-ts/core";
import { type LiteralFlags, Regex } from "./regex.js";

/** Makes a pattern as a Crystal literal with certain flags does. */
export interface RegexTag {
  /** From a template, whose backslashes need no doubling. */
  (template: TemplateStringsArray, ...values: unknown[]): Regex;
  /** From a string, whose group names an editor can then suggest. */
  <Source extends string>(source: Source): Regex<Source>;
}

/** The flags of a literal, in any order. */
export type FlagLetters =
  | ("i" | "m" | "x")
  | ("im" | "ix" | "mi" | "mx" | "xi" | "xm")
  | ("imx" | "ixm" | "mix" | "mxi" | "xim" | "xmi");

/** Crystal drops the backslash before a slash or white space. A backtick needs one only here. */
function unescaped(raw: string): string {
  return raw.replace(/\\(.)/gs, (pair, char: string) =>
    "/` \t\n\v\f\r".includes(char) ? char : pair,
  );
}

function tagWith(flags: LiteralFlags): RegexTag {
  // A template is the same object each time its line runs.
  const constants = new WeakMap<TemplateStringsArray, Regex>();
  return (template: TemplateStringsArray | string, ...values: unknown[]): Regex => {
    if (typeof template === "string") return Regex.literal(template, flags);
    const known = constants.get(template);
    if (known !== undefined) return known;
    const parts = template.raw.map((raw, i) => unescaped(raw) + toS(values[i]));
    const regex = Regex.literal(parts.join(""), flags);
    if (values.length === 0) constants.set(template, regex);
    return regex;
  };
}

function tags(): RegexTag & Record<FlagLetters, RegexTag> {
  const entries = "i m x im ix mi mx xi xm imx ixm mix mxi xim xmi".split(" ").map((letters) => {
    const [i, m, x] = [..."imx"].map((letter) => letters.includes(letter));
    return [letters, tagWith({ i, m, x })];
  });
  return Object.assign(tagWith({}), Object.fromEntries(entries));
}

/**
 * A regex literal: `/a\d/` is ``re`a\d` `` and `/a\d/im` is ``re.im`a\d` ``. As in Crystal, an
 * interpolated string is pattern text, and an interpolated `Regex` keeps its own flags.
 *
 * @crystal RegexLiteral
 * @example
 * const unit = re.i`px|em`;
 * re`\d+${unit}`; // => /\d+(?i-msx:px|em)/
 */
export const re: RegexTag & Readonly<Record<FlagLetters, RegexTag>> = /* @__PURE__ */ tags();
