import type { CharLike, Float } from "@crystal-ts/core";

type Numeric = number | bigint | Float | string;
type Modifier = "-" | "+" | " " | "#" | "." | `${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`;

type Accepted<Type> = Type extends "d" | "i" | "b" | "o" | "x" | "X"
  ? Numeric | { toI(): number | bigint }
  : Type extends "f" | "e" | "E" | "g" | "G" | "a" | "A"
    ? Numeric | { toF64(): number | Float }
    : Type extends "c"
      ? CharLike | number | bigint
      : unknown;

type Named<Name extends string> = [
  values:
    | { readonly [Key in Name]: unknown }
    | { hasKey(key: string): boolean }
    | ReadonlyMap<string, unknown>,
];

type Names<Text, Found extends string = never> = Text extends `${string}%${infer Rest}`
  ? Rest extends `%${infer After}`
    ? Names<After, Found>
    : Rest extends `{${infer Name}}${infer After}` | `<${infer Name}>${infer After}`
      ? Names<After, Found | Name>
      : Names<Rest, Found>
  : Found;

// Stopping after 32 arguments keeps a long format within the compiler's recursion limit.
type Sequential<Text, Found extends unknown[] = []> = 32 extends Found["length"]
  ? [...Found, ...unknown[]]
  : Text extends `${string}%${infer Rest}`
    ? Rest extends `%${infer After}`
      ? Sequential<After, Found>
      : Directive<Rest, Found>
    : Found;

type Directive<Text, Found extends unknown[]> = Text extends `${infer Next}${infer Rest}`
  ? Next extends Modifier
    ? Directive<Rest, Found>
    : Next extends "*"
      ? Directive<Rest, [...Found, size: number | bigint]>
      : Next extends "$"
        ? unknown[]
        : Sequential<Rest, [...Found, value: Accepted<Next>]>
  : unknown[];

/**
 * The arguments that a literal format calls for. `sprintf` offers them as hints but, like Crystal,
 * compiles with any. Put this type on a function of your own to have the compiler insist on them.
 *
 * @example
 * const strict: <F extends string>(format: F, ...args: FormatArguments<F>) => string = sprintf;
 * strict("%s: %5.1f", "load", 0.75); // => "load:   0.8"
 */
export type FormatArguments<Format extends string> = string extends Format
  ? unknown[]
  : [Names<Format>] extends [never]
    ? Sequential<Format>
    : Named<Names<Format>>;
