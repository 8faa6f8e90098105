import { ArgumentError, type IO } from "@crystal-ts/core";
import type { Entry } from "../entry.js";
import type { Formatter } from "./formatter.js";
import { EntryParts } from "./parts.js";
import { StaticFormatter } from "./static.js";

/** Gives an entry's text, usually as a template of its parts. */
export type FormatPattern = (parts: EntryParts) => string;

/** A subclass of `Log.StaticFormatter`. The class itself is the formatter. */
export type FormatterClass = Formatter & (new (entry: Entry, io: IO) => StaticFormatter);

export function defineFormatter(name: string, pattern: FormatPattern): FormatterClass {
  if (typeof pattern !== "function") {
    throw new ArgumentError("A formatter's pattern must be a function from parts to text");
  }
  return class extends StaticFormatter {
    static override readonly crystalName: string = name;

    run(): void {
      this.string(pattern(new EntryParts(this.entry)));
    }
  };
}
