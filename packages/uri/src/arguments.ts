import type { IO } from "@crystal-ts/core";
import { isIO } from "@crystal-ts/core/internal";

export interface Trailing<Options, Block> {
  io: IO | undefined;
  options: Options | undefined;
  block: Block | undefined;
}

/** Sorts the `io, options, block` that end a call, any of which may be left out. */
export function trailing<Options, Block = never>(
  args: readonly unknown[],
): Trailing<Options, Block> {
  const found: Trailing<Options, Block> = { io: undefined, options: undefined, block: undefined };
  for (const argument of args) {
    if (typeof argument === "function") found.block = argument as Block;
    else if (isIO(argument)) found.io = argument;
    else if (argument != null) found.options = argument as Options;
  }
  return found;
}
