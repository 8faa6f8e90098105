import type { IO } from "@crystal-ts/core";
import { isIO } from "@crystal-ts/core/internal";

export interface Trailing<Options, Block> {
  io?: IO;
  options?: Options;
  block?: Block;
}

/** Sorts the `io, options, block` that end a call, any of which may be left out. */
export function trailing<Options, Block = never>(
  args: readonly unknown[],
): Trailing<Options, Block> {
  const found: Trailing<Options, Block> = {};
  for (const argument of args) {
    if (typeof argument === "function") found.block = argument as Block;
    else if (isIO(argument)) found.io = argument;
    else if (argument != null) found.options = argument as Options;
  }
  return found;
}
