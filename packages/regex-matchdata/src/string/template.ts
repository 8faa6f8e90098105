// Replacement strings, where `\1` and `\k<name>` stand for groups and `\\` for a backslash.
import { ArgumentError, IndexError, inspect } from "@crystal-ts/core";
import type { MatchData } from "../match-data.js";
import type { Program } from "../program.js";

type Part = string | number | { readonly name: string; readonly isClosed: boolean };

const REFERENCE = /\\(?:\\|(\d)|k<([^>]*)(>?))/g;

/** A replacement that has been read. Its faults are raised only when there is a match. */
export class Template {
  readonly #parts: Part[] = [];
  /** The same for JavaScript's `replace`, or `null` if expanding it might raise. */
  readonly native: string | null;

  constructor(
    program: Program,
    readonly text: string,
    readonly hasReferences: boolean,
  ) {
    let end = 0;
    for (const found of hasReferences ? text.matchAll(REFERENCE) : []) {
      const [whole, digit, name, closing] = found;
      const named = name === undefined ? "\\" : { name, isClosed: closing === ">" };
      this.#parts.push(text.slice(end, found.index), digit === undefined ? named : Number(digit));
      end = found.index + whole.length;
    }
    this.#parts.push(text.slice(end));
    const native = this.#parts.map((part) => nativePart(part, program));
    this.native = native.includes(null) ? null : native.join("");
  }

  expand(match: MatchData): string {
    let result = "";
    for (const part of this.#parts) {
      if (typeof part === "string") result += part;
      else if (typeof part === "number") result += match.getOrNull(part) ?? "";
      else if (!part.isClosed) throw new ArgumentError("Missing ending '>' for '\\\\k<...'");
      else result += match.getOrNull(part.name) ?? undefinedName(part.name);
    }
    return result;
  }
}

function undefinedName(name: string): never {
  throw new IndexError(`Undefined group name reference: ${inspect(name)}`);
}

function nativePart(part: Part, program: Program): string | null {
  if (typeof part === "string") return part.replaceAll("$", "$$$$");
  if (typeof part === "number") {
    if (part > program.captureCount) return "";
    return part === 0 ? "$&" : `$${String(part).padStart(2, "0")}`;
  }
  const [number, rival] = (part.isClosed && program.names.get(part.name)) || [];
  const isSure = number !== undefined && rival === undefined && program.alwaysSets(number);
  return isSure ? nativePart(number, program) : null;
}

// A pattern is nearly always used with one replacement, again and again.
const latest = /* @__PURE__ */ new WeakMap<Program, Template>();

export function templateFor(program: Program, text: string, hasReferences: boolean): Template {
  const known = latest.get(program);
  if (known?.text === text && known.hasReferences === hasReferences) return known;
  const template = new Template(program, text, hasReferences);
  latest.set(program, template);
  return template;
}
