import type { IO } from "../io/io.js";
import { buildString } from "../io/memory.js";
import { hasMethod } from "../protocols.js";
import { layOut } from "./layout.js";
import { LineBreaker } from "./line-breaker.js";
import { toS } from "./to-s.js";

/** How pretty-printed text is wrapped. */
export interface PrettyOptions {
  /** The widest a line should be, in characters. 79 by default. */
  readonly width?: number | undefined;
  /** What ends a line. */
  readonly newline?: string | undefined;
  /** The column that the text starts in and that later lines return to. */
  readonly indent?: number | undefined;
}

/** The indent and brackets of `PrettyPrint#group`. */
export interface GroupOptions {
  /** Added to the indent inside the group. */
  readonly indent?: number | undefined;
  /** Printed before the group. */
  readonly openObj?: unknown;
  /** Printed after the group. */
  readonly closeObj?: unknown;
}

/** The breaks inside the brackets of `PrettyPrint#surround`: a separator, or `null` for none. */
export interface SurroundOptions {
  /** The break after the left bracket. `""` by default. */
  readonly leftBreak?: string | null | undefined;
  /** The break before the right bracket. `""` by default. */
  readonly rightBreak?: string | null | undefined;
}

/** The options of `new PrettyPrint`, where Crystal calls the width `maxwidth`. */
export interface PrettyPrintOptions extends PrettyOptions {
  /** The same as `width`. */
  readonly maxwidth?: number | undefined;
}

type Layout = readonly [width?: number | PrettyPrintOptions, options?: PrettyOptions];

function layoutOptions([width, options]: Layout): PrettyPrintOptions {
  return typeof width === "number" ? { ...options, width } : { ...width, ...options };
}

/**
 * Lays text out in groups that break across lines only when they do not fit. A class takes part
 * by defining `prettyPrint(pp)`.
 *
 * @crystal PrettyPrint
 * @example
 * class Path {
 *   steps = ["usr", "local"];
 *   prettyPrint(pp: PrettyPrint): void {
 *     pp.list("Path[", this.steps, "]");
 *   }
 * }
 * prettyInspect(new Path(), { width: 12 }); // => "Path[\"usr\",\n \"local\"]"
 */
export class PrettyPrint {
  readonly #output: IO;
  readonly #lines: LineBreaker;

  /** @crystal PrettyPrint.new */
  constructor(output: IO, options?: PrettyPrintOptions);
  constructor(output: IO, maxwidth: number, options?: PrettyOptions);
  constructor(output: IO, ...layout: Layout) {
    const { width = 79, maxwidth = width, newline = "\n", indent = 0 } = layoutOptions(layout);
    this.#output = output;
    this.#lines = new LineBreaker(output, maxwidth, newline, indent);
  }

  /**
   * Pretty-prints a value to `io`, or hands a printer for `io` to a block. Returns `io`.
   * @crystal PrettyPrint.format
   */
  static format<T extends IO>(
    io: T,
    width: number | PrettyOptions,
    block: (pp: PrettyPrint) => unknown,
  ): T;
  static format<T extends IO>(
    io: T,
    width: number,
    options: PrettyOptions,
    block: (pp: PrettyPrint) => unknown,
  ): T;
  static format<T extends IO>(
    value: unknown,
    io: T,
    width?: number | PrettyOptions,
    options?: PrettyOptions,
  ): T;
  static format(...args: unknown[]): IO {
    const block = args.at(-1);
    const hasBlock = typeof block === "function";
    const [io, ...layout] = (hasBlock ? args.slice(0, -1) : args.slice(1)) as [IO, ...Layout];
    const printer = new PrettyPrint(io, layoutOptions(layout));
    if (hasBlock) block(printer);
    else printer.print(args[0]);
    printer.flush();
    return io;
  }

  /**
   * Pretty-prints any value at the current position.
   * @crystal Object#pretty_print
   */
  print(value: unknown): void {
    layOut(value, this);
  }

  /**
   * Adds the `toS` of a value, which never breaks.
   * @crystal PrettyPrint#text
   */
  text(value: unknown): void {
    this.#lines.addText(toS(value));
  }

  /**
   * Adds `separator`, or a new line when the current group does not fit.
   * @crystal PrettyPrint#breakable
   */
  breakable(separator: string = " "): void {
    this.#lines.addBreak(separator);
  }

  /**
   * Adds a break that is decided alone, so that items fill each line.
   * @crystal PrettyPrint#fill_breakable
   */
  fillBreakable(separator: string = " "): void {
    this.group(() => this.breakable(separator));
  }

  /**
   * Adds a comma and a break.
   * @crystal PrettyPrint#comma
   */
  comma(): void {
    this.text(",");
    this.breakable();
  }

  /**
   * Groups what the block adds: all of its breaks are taken, or none.
   * @crystal PrettyPrint#group
   */
  group(block: () => unknown): void;
  group(indent: number | GroupOptions, block: () => unknown): void;
  group(indent: number, options: GroupOptions, block: () => unknown): void;
  group(...args: unknown[]): void {
    const block = args.pop() as () => unknown;
    const [first] = args;
    const options = (typeof first === "number" ? args[1] : first) as GroupOptions | undefined;
    this.text(options?.openObj);
    this.#lines.openGroup();
    try {
      this.nest(typeof first === "number" ? first : (options?.indent ?? 0), block);
    } finally {
      this.#lines.closeGroup();
    }
    this.text(options?.closeObj);
  }

  /**
   * Indents the lines that the block breaks, by one column unless told otherwise.
   * @crystal PrettyPrint#nest
   */
  nest(block: () => unknown): void;
  nest(indent: number | Pick<GroupOptions, "indent">, block: () => unknown): void;
  nest(
    first: number | GroupOptions | (() => unknown),
    block: () => unknown = first as () => unknown,
  ): void {
    const indent = typeof first === "number" ? first : ((first as GroupOptions).indent ?? 1);
    this.#lines.indent += indent;
    try {
      block();
    } finally {
      this.#lines.indent -= indent;
    }
  }

  /**
   * Groups what the block adds between two brackets, with a break inside each.
   * @crystal PrettyPrint#surround
   */
  surround(left: unknown, right: unknown, block: () => unknown): void;
  surround(left: unknown, right: unknown, options: SurroundOptions, block: () => unknown): void;
  surround(
    left: unknown,
    right: unknown,
    third: SurroundOptions | (() => unknown),
    block: () => unknown = third as () => unknown,
  ): void {
    const { leftBreak = "", rightBreak = "" } = typeof third === "object" ? third : {};
    this.group({ indent: 1, openObj: left, closeObj: right }, () => {
      if (leftBreak !== null) this.breakable(leftBreak);
      block();
      if (rightBreak !== null) this.breakable(rightBreak);
    });
  }

  /**
   * Adds elements between two brackets, separated by commas. A block prints each element.
   * @crystal PrettyPrint#list
   */
  list<T>(
    left: unknown,
    elements: Iterable<T>,
    right: unknown,
    block?: (element: T) => unknown,
  ): void {
    this.group({ indent: 1, openObj: left, closeObj: right }, () => {
      let isFirst = true;
      for (const element of elements) {
        if (!isFirst) this.comma();
        isFirst = false;
        if (block) block(element);
        else layOut(element, this);
      }
    });
  }

  /**
   * Writes out whatever is still held back.
   * @crystal PrettyPrint#flush
   */
  flush(): void {
    this.#lines.flush();
    if (hasMethod(this.#output, "flush")) this.#output.flush();
  }
}

/**
 * The text of any value as Crystal's `pp` prints it: like `inspect`, wrapped to a width.
 *
 * @crystal Object#pretty_inspect
 * @example
 * prettyInspect({ id: 1, tags: ["a"] }, { width: 15 }); // => "{id: 1,\n tags: [\"a\"]}"
 */
export function prettyInspect(
  value: unknown,
  width?: number | PrettyOptions,
  options?: PrettyOptions,
): string {
  return buildString((io) => PrettyPrint.format(value, io, width, options));
}
