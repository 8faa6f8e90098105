import { matchFlags, type SearchOptions } from "../options.js";
import type { Regex } from "../regex.js";
import { stepPast, subjectOf } from "../subject.js";
import { checked } from "./checked.js";

/** The named arguments of `split`. */
export interface SplitOptions extends SearchOptions {
  /** The most pieces to cut, not counting captured separators. The last holds all the rest. */
  readonly limit?: number | null | undefined;
  /** Whether to leave out empty pieces. */
  readonly removeEmpty?: boolean | undefined;
}

function characters(text: string, limit: number): string[] {
  const all = [...text];
  return all.length <= limit ? all : [...all.slice(0, limit - 1), all.slice(limit - 1).join("")];
}

function pieces(text: string, separator: Regex, options: SplitOptions): string[] {
  const { program, source } = checked(separator);
  const { removeEmpty = false } = options;
  const limit = options.limit ?? Infinity;
  if (text === "") return removeEmpty ? [] : [""];
  if (limit <= 1) return [text];
  if (source === "") return characters(text, limit);

  const [subject, flags] = [subjectOf(text), matchFlags(options)];
  const all = limit === Infinity ? program.split(subject, flags) : null;
  if (all !== null) return removeEmpty ? all.filter((piece) => piece !== "") : all;

  const search = program.searcher(subject, 0, flags);
  const result: string[] = [];
  let pieceStart = 0;
  for (let from = 0, count = 1; from < text.length && count < limit; ) {
    const found = search(from);
    if (found === null) break;
    const end = found.index + found[0].length;
    if (end === pieceStart) {
      from = stepPast(text, end);
      continue;
    }
    if (!removeEmpty || found.index > pieceStart) result.push(text.slice(pieceStart, found.index));
    for (let n = 1; n < found.length; n++) {
      const group = found[n];
      if (group !== undefined) result.push(group);
    }
    count++;
    from = pieceStart = end;
  }
  if (!removeEmpty || pieceStart < text.length) result.push(text.slice(pieceStart));
  return result;
}

/**
 * The pieces of `text` between matches of `separator`, and what its groups captured.
 *
 * @crystal String#split
 * @example
 * split("a, b,,c", re`,\s*`); // => ["a", "b", "", "c"]
 * split("a, b,,c", re`,\s*`, 2); // => ["a", "b,,c"]
 * split("a, b,,c", re`,\s*`, { removeEmpty: true }); // => ["a", "b", "c"]
 */
export function split(
  text: string,
  separator: Regex,
  limit?: number | null | SplitOptions,
  options?: SplitOptions,
): string[];
/** Calls the block with each piece. */
export function split(text: string, separator: Regex, block: (piece: string) => unknown): void;
export function split(
  text: string,
  separator: Regex,
  limit: number | null | undefined | SplitOptions,
  block: (piece: string) => unknown,
): void;
export function split(
  text: string,
  separator: Regex,
  limit: number | null | undefined,
  options: SplitOptions,
  block: (piece: string) => unknown,
): void;
export function split(
  text: string,
  separator: Regex,
  ...rest: (number | null | undefined | SplitOptions | ((piece: string) => unknown))[]
): string[] | undefined {
  let options: SplitOptions = {};
  for (const argument of rest) {
    if (typeof argument === "function") {
      for (const piece of pieces(text, separator, options)) argument(piece);
      return undefined;
    }
    options = typeof argument === "number" ? { limit: argument } : { ...options, ...argument };
  }
  return pieces(text, separator, options);
}
