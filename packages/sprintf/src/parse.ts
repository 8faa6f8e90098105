import { ArgumentError, decodeUtf8, encodeUtf8, inspect, isValidEncoding } from "@crystal-ts/core";
import { quoteChar } from "@crystal-ts/core/internal";
import { conversionFor } from "./conversions.js";
import { formatString } from "./convert/text.js";
import type { Conversion, Field } from "./field.js";
import { checkDirectives, checkField, checkInt32 } from "./limits.js";

/** One `%…` of a format, with the plain text before it. */
export interface Directive extends Field {
  prefix: string;
  /** The index of the argument that a `*` takes the width from. */
  widthFrom: number | null;
  precisionFrom: number | null;
  /** The value's index or name. `null` when the format is malformed before it picks one. */
  valueFrom: number | string | null;
  convert: Conversion;
  /** The type of a `%s` or `%d` with nothing in between, whose usual values need no layout. */
  bare: "s" | "d" | null;
}

export interface Format {
  readonly directives: readonly Directive[];
  readonly suffix: string;
  /** When `true`, the last directive raises. */
  readonly malformed: boolean;
}

type Style = "sequential" | "numbered" | "named";

/**
 * Crystal formats as it reads, so a bad argument outranks a mistake further on in the format.
 * A mistake therefore does not raise here: it becomes a directive that raises in its turn.
 */
export function parseFormat(source: string): Format {
  if (typeof source !== "string") {
    throw new ArgumentError(`Expected a format string, not ${inspect(source)}`);
  }
  return new Parser(isValidEncoding(source) ? source : scrub(source)).parse();
}

/** Each invalid byte as U+FFFD, which is how Crystal reads a format. */
function scrub(source: string): string {
  return decodeUtf8(encodeUtf8(source)).replace(/[\udc80-\udcff]/gu, "\ufffd");
}

function plainDirective(prefix: string): Directive {
  return {
    prefix,
    width: 0,
    precision: null,
    leftAligned: false,
    zeroPadded: false,
    alternative: false,
    positiveSign: "",
    widthFrom: null,
    precisionFrom: null,
    valueFrom: null,
    convert: formatString,
    bare: null,
  };
}

class Parser {
  readonly #source: string;
  #at = 0;
  #style: Style | null = null;
  #argumentsTaken = 0;

  constructor(source: string) {
    this.#source = source;
  }

  parse(): Format {
    const directives: Directive[] = [];
    let text = this.#plainText();
    for (; this.#accept("%"); text = this.#plainText()) {
      const directive = plainDirective(text);
      checkDirectives(directives.push(directive));
      try {
        this.#directive(directive);
      } catch (mistake) {
        directive.convert = () => {
          throw mistake;
        };
        return { directives, suffix: "", malformed: true };
      }
    }
    return { directives, suffix: text, malformed: false };
  }

  #plainText(): string {
    const start = this.#at;
    let end = this.#source.indexOf("%", start);
    while (end >= 0 && this.#source[end + 1] === "%") end = this.#source.indexOf("%", end + 2);
    this.#at = end < 0 ? this.#source.length : end;
    return this.#source.slice(start, this.#at).replaceAll("%%", "%");
  }

  #directive(directive: Directive): void {
    if (this.#accept("{")) {
      directive.valueFrom = this.#name("}");
      return;
    }
    const first = this.#source[this.#at];
    const name = this.#accept("<") ? this.#name(">") : null;
    const index = this.#flagsAndWidth(directive);
    if (this.#accept(".")) {
      if (this.#accept("*")) directive.precisionFrom = this.#starIndex();
      else directive.precision = this.#number() ?? 0;
    }
    directive.valueFrom = name ?? index ?? this.#nextIndex();
    const type = this.#source.codePointAt(this.#at++) ?? 0;
    const convert = conversionFor(String.fromCodePoint(type));
    if (!convert) throw new ArgumentError(`Malformed format string - %${quoteChar(type)}`);
    directive.convert = convert;
    if (first === "s" || first === "d") directive.bare = first;
    checkField("Width", directive.width);
  }

  #name(closer: string): string {
    const start = this.#at;
    const end = this.#source.indexOf(closer, start);
    if (end < 0) throw new ArgumentError("Malformed name - unmatched parenthesis");
    this.#at = end + 1;
    this.#useStyle("named");
    return this.#source.slice(start, end);
  }

  /** Returns the index that an `n$` among the flags gives. */
  #flagsAndWidth(directive: Directive): number | null {
    let index: number | null = null;
    for (;;) {
      if (this.#flag(directive)) continue;
      const number = this.#number();
      if (number === null || !this.#accept("$")) {
        if (number !== null) directive.width = number;
        else if (this.#accept("*")) directive.widthFrom = this.#starIndex();
        return index;
      }
      if (index !== null) throw new ArgumentError("Cannot specify parameter number more than once");
      index = this.#indexOfParameter(number);
    }
  }

  #flag(field: Field): boolean {
    if (this.#accept("-")) field.leftAligned = true;
    else if (this.#accept("0")) field.zeroPadded = true;
    else if (this.#accept("#")) field.alternative = true;
    else if (this.#accept("+")) field.positiveSign = "+";
    else if (this.#accept(" ")) field.positiveSign ||= " ";
    else return false;
    return true;
  }

  #starIndex(): number {
    const number = this.#number();
    if (number === null) return this.#nextIndex();
    if (this.#accept("$")) return this.#indexOfParameter(number);
    throw new ArgumentError("Expected '$' after dynamic value '*' with parameter number");
  }

  #nextIndex(): number {
    this.#useStyle("sequential");
    return this.#argumentsTaken++;
  }

  #indexOfParameter(number: number): number {
    this.#useStyle("numbered");
    if (number === 0) throw new ArgumentError("Parameter number cannot be 0");
    return number - 1;
  }

  #useStyle(style: Style): void {
    this.#style ??= style;
    if (this.#style !== style) {
      throw new ArgumentError(`Cannot mix ${this.#style} parameters with ${style} ones`);
    }
  }

  #number(): number | null {
    let number: number | null = null;
    for (; ; this.#at++) {
      const digit = this.#source.charCodeAt(this.#at) - 0x30;
      if (!(digit >= 0 && digit <= 9)) return number;
      number = checkInt32((number ?? 0) * 10 + digit);
    }
  }

  #accept(char: string): boolean {
    if (this.#source[this.#at] !== char) return false;
    this.#at++;
    return true;
  }
}
