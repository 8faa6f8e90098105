import { IndexError, LimitError } from "@crystal-ts/core";
import { wrongType } from "../errors.js";
import type { Time } from "../time.js";
import type { Location } from "../zones/location.js";
import { DIRECTIVES, type Directive, SHORTHANDS } from "./directives.js";
import { Fields } from "./fields.js";
import { Scanner } from "./scanner.js";
import { show } from "./shown.js";

/** Literal text, then a directive. */
export interface Step {
  readonly literal: string;
  readonly print: Directive[0];
  readonly read: Directive[1];
}

// A directive, a flag that fits no directive, any other `%`, or plain text.
const TOKEN = /%(:{1,2}z|-[dm]|_m|\^[aAbBhZ]|[369]N|[A-Za-z%])|%(?:::|[-_^:369])?|[^%]+/g;
const LONGEST_PATTERN = 1_000_000;
const MOST_CACHED = 256;
const LONGEST_CACHED = 256;

const NOTHING: Directive = [() => "", () => {}];
// Crystal reads past the end of a pattern that stops inside a directive.
const CUT_SHORT: Directive = [raiseIndexError, raiseIndexError];

function raiseIndexError(): never {
  throw new IndexError();
}

function compile(pattern: string): Step[] {
  const steps: Step[] = [];
  let literal = "";
  const push = ([print, read]: Directive): void => {
    steps.push({ literal, print, read });
    literal = "";
  };
  const visit = (source: string): void => {
    for (const { 0: token, 1: name, index } of source.matchAll(TOKEN)) {
      const directive = DIRECTIVES[name ?? ""];
      const shorthand = SHORTHANDS[name ?? ""];
      if (directive !== undefined) push(directive);
      else if (shorthand !== undefined) visit(shorthand);
      else literal += name === "%" ? name : token;

      if (name === undefined && token.startsWith("%") && index + token.length === source.length) {
        literal += "\0";
        push(CUT_SHORT);
      }
    }
  };
  visit(pattern.toWellFormed());
  if (literal !== "") push(NOTHING);
  return steps;
}

const compiled = /* @__PURE__ */ new Map<string, readonly Step[]>();

export function stepsOf(pattern: string): readonly Step[] {
  const known = compiled.get(pattern);
  if (known !== undefined) return known;
  if (typeof pattern !== "string") wrongType("a pattern", pattern);
  if (pattern.length > LONGEST_PATTERN) {
    throw new LimitError(`Time pattern is longer than the limit of ${LONGEST_PATTERN} characters`);
  }
  const steps = compile(pattern);
  if (compiled.size >= MOST_CACHED) compiled.clear();
  if (pattern.length <= LONGEST_CACHED) compiled.set(pattern, steps);
  return steps;
}

export function printWith(steps: readonly Step[], time: Time): string {
  const shown = show(time);
  let text = "";
  for (const { literal, print } of steps) text += literal + print(shown);
  return text;
}

export function parseWith(
  steps: readonly Step[],
  text: string,
  location: Location | null | undefined,
): Time {
  const input = new Scanner(text);
  const fields = new Fields();
  for (const { literal, read } of steps) {
    input.expectLiteral(literal);
    read(input, fields);
  }
  return fields.toTime(input, location ?? null);
}
