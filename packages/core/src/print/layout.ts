import { descend, visitOnce } from "../nesting.js";
import { Reference, Struct } from "../object.js";
import { hasMethod } from "../protocols.js";
import { quoteKey, quoteString } from "../text/quote.js";
import { inspect, opaqueText } from "./inspect.js";
import { collectionShape, cycleText, referenceShape, type Shape, structShape } from "./shape.js";

/** The part of `PrettyPrint` that the built-in layouts use. */
interface Printer {
  text(text: string): void;
  breakable(separator?: string): void;
  comma(): void;
  nest(indent: number, block: () => void): void;
  group(
    indent: number | { indent: number; openObj: string; closeObj: string },
    block: () => void,
  ): void;
}

const path: object[] = [];

/** Adds any value to a printer, by its own `prettyPrint` or in Crystal's layout for its type. */
export function layOut(value: unknown, pp: Printer): void {
  if (typeof value === "string") layOutString(value, pp);
  else if (typeof value !== "object" || value === null) pp.text(inspect(value));
  else if (hasMethod(value, "prettyPrint")) descend(() => value.prettyPrint(pp));
  else descend(() => layOutObject(value, pp));
}

function layOutString(text: string, pp: Printer): void {
  pp.group(0, () => {
    text.split(/(?<=\n)/).forEach((line, index) => {
      if (index > 0) {
        pp.text(" +");
        pp.breakable();
      }
      pp.text(quoteString(line));
    });
  });
}

function layOutObject(value: object, pp: Printer): void {
  const shape = shapeOrText(value);
  if (typeof shape === "string") {
    pp.text(shape);
    return;
  }
  const brackets = { indent: 1, openObj: shape.open, closeObj: shape.close };
  visitOnce(
    path,
    value,
    () => pp.group(brackets, () => layOutParts(shape, pp)),
    () => pp.text(cycleText(shape)),
  );
}

function shapeOrText(value: object): Shape | string {
  const ownInspect = (value as { inspect?: unknown }).inspect;
  if (ownInspect === Struct.prototype.inspect) return structShape(value);
  if (ownInspect === Reference.prototype.inspect) return referenceShape(value);
  return opaqueText(value) ?? collectionShape(value) ?? referenceShape(value);
}

function layOutParts(shape: Shape, pp: Printer): void {
  if (shape.kind === "list") {
    for (const [index, item] of shape.items.entries()) {
      if (index > 0) pp.comma();
      layOut(item, pp);
    }
    return;
  }
  const { kind } = shape;
  const hasFields = kind === "struct" || kind === "reference";
  // Crystal sorts instance variables here, though not in `inspect`.
  const entries = hasFields
    ? shape.entries.toSorted(([a], [b]) => (a < b ? -1 : 1))
    : shape.entries;
  if (kind === "struct") pp.breakable("");
  if (kind === "reference" && entries.length > 0) pp.breakable();
  for (const [index, [key, item]] of entries.entries()) {
    if (index > 0) pp.comma();
    pp.group(1, () => {
      if (kind === "hash") layOutHashKey(key, pp);
      else pp.text(hasFields ? `@${key}=` : `${quoteKey(key as string)}: `);
      pp.breakable(kind === "hash" ? " " : "");
      layOut(item, pp);
    });
  }
}

function layOutHashKey(key: unknown, pp: Printer): void {
  // Only the value is indented, not the lines of a key that breaks.
  pp.nest(-1, () => layOut(key, pp));
  pp.text(" =>");
}
