import { ArgumentError, inspect } from "@crystal-ts/core";
import { CaseTable } from "./unicode/case-table.js";
import { FOLD, LOWER, TITLE, UPPER } from "./unicode/cases.generated.js";

/**
 * `CaseOptions` flags, joined with `|`.
 * @crystal Unicode::CaseOptions
 */
export type CaseOptions = number;

/** `CaseOptions` flags, or the string that stands for one's symbol. */
export type CaseOptionsLike = CaseOptions | "none" | "ascii" | "turkic" | "fold" | "all";

/** The named argument of `upcase`, `downcase` and `titlecase`. */
export interface CasingOptions {
  /** How case is mapped. */
  readonly options: CaseOptionsLike | undefined;
}

/**
 * Flags that change how case is mapped.
 *
 * @crystal Unicode::CaseOptions
 * @example
 * char("i").upcase(CaseOptions.Turkic); // => 'İ'
 * char("é").upcase("ascii"); // => 'é'
 */
export const CaseOptions: {
  /**
   * Unicode's usual mappings.
   * @crystal Unicode::CaseOptions::None
   */
  readonly None: 0;
  /**
   * Changes ASCII letters only.
   * @crystal Unicode::CaseOptions::ASCII
   */
  readonly ASCII: 1;
  /**
   * Pairs `I` with `ı`, and `İ` with `i`.
   * @crystal Unicode::CaseOptions::Turkic
   */
  readonly Turkic: 2;
  /**
   * Makes `downcase` fold, for comparing text without regard to case.
   * @crystal Unicode::CaseOptions::Fold
   */
  readonly Fold: 4;
  /**
   * Every flag.
   * @crystal Unicode::CaseOptions::All
   */
  readonly All: 7;
} = /* @__PURE__ */ Object.freeze({ None: 0, ASCII: 1, Turkic: 2, Fold: 4, All: 7 });

const FLAGS_BY_SYMBOL = /* @__PURE__ */ new Map(
  /* @__PURE__ */ Object.entries(CaseOptions).map(([name, flags]) => [name.toLowerCase(), flags]),
);

export function caseFlags(given: CaseOptionsLike | CasingOptions | null | undefined): CaseOptions {
  const options = typeof given === "object" && given && "options" in given ? given.options : given;
  if (options == null) return CaseOptions.None;
  const flags = typeof options === "number" ? options : FLAGS_BY_SYMBOL.get(options as string);
  if (flags !== undefined) return flags;
  throw new ArgumentError(`Unknown enum Unicode::CaseOptions value: ${inspect(options)}`);
}

const TURKIC_CAPITALS = { i: "İ", ı: "I" };
const TURKIC_SMALLS = { I: "ı", İ: "i" };

/** One direction of case mapping, with the options that bear on it. */
export class Casing {
  readonly #table: CaseTable;
  readonly #turkic: Readonly<Record<string, string>>;
  readonly #folded: CaseTable | undefined;

  constructor(usual: string, turkic: Readonly<Record<string, string>>, folded?: string) {
    this.#table = new CaseTable(usual);
    this.#turkic = turkic;
    this.#folded = folded === undefined ? undefined : new CaseTable(folded);
  }

  single(ord: number, flags: CaseOptions): number {
    return this.#exception(ord, flags) ?? this.#tableFor(flags).single(ord);
  }

  full(ord: number, flags: CaseOptions): readonly number[] {
    const exception = this.#exception(ord, flags);
    if (exception !== undefined) return [exception];
    const table = this.#tableFor(flags);
    return table.expansion(ord) ?? [table.single(ord)];
  }

  #tableFor(flags: CaseOptions): CaseTable {
    return flags & CaseOptions.Fold && this.#folded ? this.#folded : this.#table;
  }

  /** What the options put in place of the table's answer. Fold outranks ASCII, and that Turkic. */
  #exception(ord: number, flags: CaseOptions): number | undefined {
    if (flags === CaseOptions.None || this.#tableFor(flags) === this.#folded) return undefined;
    if (flags & CaseOptions.ASCII) return ord < 0x80 ? undefined : ord;
    if (flags & CaseOptions.Turkic) return this.#turkic[String.fromCodePoint(ord)]?.codePointAt(0);
    return undefined;
  }
}

export const UPCASE = /* @__PURE__ */ new Casing(UPPER, TURKIC_CAPITALS);
export const TITLECASE = /* @__PURE__ */ new Casing(TITLE, TURKIC_CAPITALS);
export const DOWNCASE = /* @__PURE__ */ new Casing(LOWER, TURKIC_SMALLS, FOLD);
