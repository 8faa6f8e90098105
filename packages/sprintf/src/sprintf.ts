import { argumentAt, argumentNamed, starArgument } from "./arguments.js";
import { cachedFormat } from "./cache.js";
import { type Field, join } from "./field.js";
import type { FormatArguments } from "./format-arguments.js";
import { checkField, checkResult } from "./limits.js";
import type { Directive } from "./parse.js";

/**
 * Fills in each `%` directive of `format`. Directives take the arguments in order (`%s`), by
 * number (`%2$s`), or by name from one object, `NamedTuple` or `Map` (`%<name>s`, `%{name}`).
 *
 * @crystal sprintf, String#%
 * @example
 * sprintf("%-6s|%04d|%.2f", "ab", 7, 2.675); // => "ab    |0007|2.67"
 * sprintf("%2$s %1$#x", 255, "mask"); // => "mask 0xff"
 * sprintf("%{unit} %<load>.1e", { unit: "kW", load: 1250 }); // => "kW 1.2e+03"
 * sprintf("%d", null); // raises ArgumentError: Expected an integer, not nil
 */
export function sprintf<Format extends string>(
  format: Format,
  ...args: FormatArguments<Format>
): string;
/**
 * Fills in `format` from a list of arguments. An array that is the only argument is that list.
 *
 * @crystal sprintf, String#%
 * @example
 * sprintf("%s-%s", ["a", "b"]); // => "a-b"
 * sprintf("%s", [["a", "b"]]); // => "[\"a\", \"b\"]"
 */
export function sprintf(format: string, args: readonly unknown[]): string;
/**
 * Fills in `format`. Arguments that do not suit it raise `ArgumentError`.
 * @crystal sprintf, String#%
 */
export function sprintf(format: string, ...args: unknown[]): string;
export function sprintf(format: string, ...given: unknown[]): string {
  const args = given.length === 1 && Array.isArray(given[0]) ? given[0] : given;
  const { directives, suffix } = cachedFormat(format);
  let text = "";
  for (let index = 0; index < directives.length; index++) {
    const directive = directives[index] as Directive;
    const piece = render(directive, args);
    checkResult(text.length + directive.prefix.length + piece.length + suffix.length);
    text = join(join(text, directive.prefix), piece);
  }
  return join(text, suffix);
}

function render(directive: Directive, args: readonly unknown[]): string {
  const { widthFrom, precisionFrom, valueFrom, bare } = directive;
  if (bare !== null) {
    const value = args[valueFrom as number];
    if (typeof value === "string" && bare === "s") return value;
    if (Number.isSafeInteger(value)) return `${value as number}`;
  }
  const field =
    widthFrom === null && precisionFrom === null ? directive : withStars(directive, args);
  if (typeof valueFrom === "number") return directive.convert(argumentAt(args, valueFrom), field);
  return directive.convert(valueFrom === null ? null : argumentNamed(args, valueFrom), field);
}

/** The directive's field, with what its `*`s take from the arguments. */
function withStars(directive: Directive, args: readonly unknown[]): Field {
  const field = { ...directive };
  if (directive.widthFrom !== null) {
    const width = starArgument(args, directive.widthFrom);
    field.width = Math.abs(width);
    field.leftAligned ||= width < 0;
    checkField("Width", field.width);
  }
  if (directive.precisionFrom !== null) {
    const precision = starArgument(args, directive.precisionFrom);
    field.precision = precision < 0 ? null : precision;
  }
  return field;
}
