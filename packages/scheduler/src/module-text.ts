import type { IO } from "@crystal-ts/core";
import { writeOrReturn } from "@crystal-ts/core/internal";

/** Methods that make an object print as a Crystal module does: by its name. */
export function moduleText(name: string): object {
  const text = (io?: IO): string | undefined => writeOrReturn(name, io);
  return { toString: text, inspect: text };
}
