import { Reference } from "../object.js";
import { toS } from "../print/to-s.js";
import type { IO } from "./io.js";

/**
 * Gives Crystal's printing methods to a class that defines `write`.
 * @crystal IO
 */
export abstract class Output extends Reference implements IO {
  /**
   * Takes the next piece of text.
   * @crystal IO#write_string
   */
  abstract write(text: string): unknown;

  /**
   * Writes the `toS` of each value, and returns the IO so that calls chain.
   * @crystal IO#<<, IO#print
   */
  print(...values: unknown[]): this {
    for (const value of values) this.write(toS(value));
    return this;
  }

  /**
   * Writes each value on a line. A string that ends with a newline gets no second one.
   * @crystal IO#puts
   */
  puts(...values: unknown[]): void {
    if (values.length === 0) this.write("\n");
    for (const value of values) {
      this.write(typeof value === "string" && value.endsWith("\n") ? value : `${toS(value)}\n`);
    }
  }
}
