// Importing vitest takes a quarter of a second, and gives a copy that may not be the running one.
// The running one leaves itself on these globals, in every kind of worker.
import { RuntimeError } from "@crystal-ts/core";
import type * as Vitest from "vitest";

interface WorkerGlobals {
  readonly __vitest_index__?: typeof Vitest;
  readonly __vitest_worker__?: { readonly config: Pick<Vitest.SerializedConfig, "tags"> };
}

export function vitest(): typeof Vitest {
  const running = (globalThis as WorkerGlobals).__vitest_index__;
  if (running !== undefined) return running;
  throw new RuntimeError("Examples and hooks need vitest: run this file with `npx vitest run`");
}

/** Those of `tags` that vitest's configuration declares. It refuses any other. */
export function declaredTags(tags: ReadonlySet<string> | null): string[] {
  const declared = (globalThis as WorkerGlobals).__vitest_worker__?.config.tags ?? [];
  return declared.flatMap(({ name }) => (tags?.has(name) ? [name] : []));
}
