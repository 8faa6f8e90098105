import { ArgumentError, charCount, inspect, prettyInspect } from "@crystal-ts/core";
import { STDOUT } from "@crystal-ts/core/stdio";
import { type Printed, printed } from "./print.js";
import { expressionText } from "./source-text.js";

/** A function for each of the values. */
export type Expressions<Values extends unknown[]> = { [At in keyof Values]: () => Values[At] };

/**
 * Prints the text of each expression beside its `inspect`ed value, and gives the values back.
 *
 * @crystal p!
 * @example program
 * const width = 41;
 * pExpr(() => width + 1);
 */
export function pExpr<Values extends unknown[]>(
  ...expressions: Expressions<Values>
): Printed<Values> {
  return printed(show(expressions, inspect) as Values);
}

/**
 * Like `pExpr`, but breaks a value into lines as `pp` does.
 *
 * @crystal pp!
 * @example program
 * ppExpr(() => Array.from({ length: 40 }, (_, index) => index));
 */
export function ppExpr<Values extends unknown[]>(
  ...expressions: Expressions<Values>
): Printed<Values> {
  return printed(show(expressions, prettyInspect) as Values);
}

function show(
  expressions: readonly (() => unknown)[],
  describe: (value: unknown) => string,
): unknown[] {
  const labels = expressions.map(labelOf);
  const width = Math.max(...labels.map(charCount));
  return labels.map((label, index) => {
    STDOUT.write(`${label}${" ".repeat(width - charCount(label))} # => `);
    const value = expressions[index]?.();
    STDOUT.write(`${describe(value)}\n`);
    return value;
  });
}

function labelOf(expression: unknown): string {
  if (typeof expression === "function") return expressionText(String(expression));
  throw new ArgumentError(`Expected a function such as () => a + 1, not ${inspect(expression)}`);
}
