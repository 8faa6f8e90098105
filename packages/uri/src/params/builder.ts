import type { IO } from "@crystal-ts/core";
import type { EncodeOptions } from "../encoding.js";
import { UNRESERVED } from "../percent/byte-sets.js";
import { percentEncode } from "../percent/encode.js";

/** What a parameter can be given: a value, `null` for an empty one, or a list of these. */
export type ParamValue = string | null | undefined | readonly ParamValue[];

/**
 * Writes a query string to an IO, a pair at a time.
 *
 * @crystal URI::Params::Builder
 * @example
 * const io = new IO.Memory();
 * new URI.Params.Builder(io).add("tag", ["a b", "c"]).add("draft", null);
 * io.toString(); // => "tag=a+b&tag=c&draft="
 */
export class Builder {
  static readonly crystalName: string = "URI::Params::Builder";
  readonly #io: IO;
  readonly #spaceToPlus: boolean;
  #separator = "";

  /** @crystal URI::Params::Builder.new */
  constructor(io: IO, options?: EncodeOptions) {
    this.#io = io;
    this.#spaceToPlus = options?.spaceToPlus ?? true;
  }

  /**
   * Writes `name=value`, once for each value of a list.
   * @crystal URI::Params::Builder#add
   */
  add(name: string, value: ParamValue): this {
    if (Array.isArray(value)) {
      for (const item of value) this.add(name, item);
    } else {
      this.#io.write(`${this.#separator}${this.#encode(name)}=${this.#encode(value ?? "")}`);
      this.#separator = "&";
    }
    return this;
  }

  // Untyped callers can pass anything, and none of it may reach the query unescaped.
  #encode(text: unknown): string {
    return percentEncode(String(text), UNRESERVED, this.#spaceToPlus);
  }
}

/** Adds pairs to a query. */
export type BuildBlock = (builder: Builder) => unknown;

/** Writes what `block` adds to `io`, or returns it when there is none. */
export function buildQuery(
  io: IO | undefined,
  options: EncodeOptions | undefined,
  block: BuildBlock,
): string | undefined {
  let query = "";
  block(new Builder(io ?? { write: (pair) => (query += pair) }, options));
  return io ? undefined : query;
}
