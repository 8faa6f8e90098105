import { hasMethod } from "@crystal-ts/core/internal";

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return hasMethod(value, "then");
}
