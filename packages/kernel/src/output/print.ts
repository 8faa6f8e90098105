import { inspect, prettyInspect, tuple } from "@crystal-ts/core";
import { STDOUT } from "@crystal-ts/core/stdio";
import { type FormatArguments, sprintf } from "@crystal-ts/sprintf";

/** What `p` and its kin give back: a single value as it is, and otherwise a tuple. */
export type Printed<Values extends readonly unknown[]> = Values extends readonly [infer Only]
  ? Only
  : number extends Values["length"]
    ? unknown
    : Readonly<Values>;

export function printed<Values extends readonly unknown[]>(values: Values): Printed<Values> {
  return (values.length === 1 ? values[0] : tuple(...values)) as Printed<Values>;
}

/**
 * Writes each value on a line of `STDOUT`. A string that ends with a newline gets no second one.
 *
 * @crystal puts
 * @example program
 * puts("total", 1e-5, [1, null]);
 */
export function puts(...values: unknown[]): void {
  STDOUT.puts(...values);
}

/**
 * Writes each value to `STDOUT`, with nothing between or after.
 *
 * @crystal print
 * @example program
 * print("step ", 1, "\n");
 */
export function print(...values: unknown[]): void {
  STDOUT.print(...values);
}

/**
 * Writes what `sprintf` makes of the arguments to `STDOUT`.
 *
 * @crystal printf
 * @example program
 * printf("%-8s %5.1f%%\n", "load", 99.5);
 */
export function printf<Format extends string>(
  format: Format,
  ...args: FormatArguments<Format>
): void;
/**
 * The same for any arguments, which may also come as one array.
 * @crystal printf
 */
export function printf(format: string, ...args: unknown[]): void;
export function printf(format: string, ...args: unknown[]): void {
  STDOUT.write(sprintf(format, ...args));
}

/**
 * Writes the `inspect` text of each value on a line of `STDOUT`, and gives the values back.
 *
 * @crystal p
 * @example program
 * const size = p({ width: 3 }).width;
 */
export function p<Values extends unknown[]>(...values: Values): Printed<Values> {
  for (const value of values) STDOUT.write(`${inspect(value)}\n`);
  return printed(values);
}

/**
 * Like `p`, but breaks a value into lines of at most 79 characters.
 *
 * @crystal pp
 * @example program
 * pp(Array.from({ length: 9 }, (_, id) => ({ id })));
 */
export function pp<Values extends unknown[]>(...values: Values): Printed<Values> {
  for (const value of values) STDOUT.write(`${prettyInspect(value)}\n`);
  return printed(values);
}
