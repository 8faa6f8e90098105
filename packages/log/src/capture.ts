import { ArgumentError } from "@crystal-ts/core";
import { nameArguments } from "./arguments.js";
import { MemoryBackend } from "./backends/memory.js";
import { EntriesChecker } from "./entries-checker.js";
import type { Router } from "./router.js";
import type { BuilderOptions } from "./setup.js";
import { Severity, type SeverityLike } from "./severity.js";

/** The named arguments of `Log.capture`. */
export interface CaptureOptions extends BuilderOptions {
  /** One pattern. `"*"` by default. */
  readonly source?: string | null | undefined;
  /** `"trace"` by default. */
  readonly level?: SeverityLike | null | undefined;
}

/** The code whose entries are captured. */
export type CaptureBlock<T> = (logs: EntriesChecker) => T;

/** The checker, or a promise of it if the block gives a promise. */
export type Captured<T> = T extends Promise<unknown> ? Promise<EntriesChecker> : EntriesChecker;

export function capture(
  defaultBuilder: Router,
  args: readonly unknown[],
): EntriesChecker | Promise<EntriesChecker> {
  const named = nameArguments<CaptureBlock<unknown>>(args);
  if (named.block === undefined) throw new ArgumentError("Log.capture needs a block");
  const builder = named.builder ?? defaultBuilder;
  const backend = new MemoryBackend();
  const binding = [named.source ?? "*", named.level ?? Severity.Trace, backend] as const;
  const checker = new EntriesChecker(backend.entries);
  const stop = (): void => builder.unbind(...binding);

  builder.bind(...binding);
  let result: unknown;
  try {
    result = named.block(checker);
  } finally {
    if (!(result instanceof Promise)) stop();
  }
  return result instanceof Promise ? result.finally(stop).then(() => checker) : checker;
}
