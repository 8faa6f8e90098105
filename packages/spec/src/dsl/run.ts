// Hooks are run here rather than by vitest, whose order is configurable and whose around hooks
// must run their example exactly once.
import { setImmediate } from "node:timers";
import { RuntimeError } from "@crystal-ts/core";
import { ExamplePending } from "../errors.js";
import type { Example, ExampleGroup } from "./item.js";
import type { Block, Scope } from "./scope.js";

type Run = () => Promise<void>;

async function inOrder(blocks: readonly Block[]): Promise<void> {
  for (const block of blocks) await block();
}

/** Runs `inner` inside each of `hooks`, the first outermost. */
async function around<Subject>(
  hooks: readonly ((procsy: Subject & { run: Run }) => unknown)[],
  subject: Subject,
  inner: Run,
): Promise<void> {
  const [hook, ...rest] = hooks;
  if (hook === undefined) return inner();
  const unfinished = new Set<Promise<void>>();
  const run = (): Promise<void> => {
    const running = around(rest, subject, inner).finally(() => unfinished.delete(running));
    unfinished.add(running);
    return running;
  };
  await hook({ ...subject, run });
  if (unfinished.size === 0) return;
  await Promise.all(unfinished);
  throw new RuntimeError("An around hook ended before what it wraps: await its `run()`");
}

/** Runs an example with its hooks. Returns why it was skipped, if it was, and raises its failure. */
export async function runExample(
  example: Example,
  { path }: Scope,
  body: Block,
): Promise<string | null> {
  if (path.some((scope) => scope.isSkipped)) return "Not run by its aroundAll hook";
  let skipReason: string | null = "Not run by its aroundEach hook";
  const errors: unknown[] = [];
  const record = (error: unknown): void => {
    if (error instanceof ExamplePending) skipReason = error.message;
    else errors.push(error);
  };
  const hooks = path.flatMap((scope) => scope.aroundEach);
  await around(hooks, { example }, async () => {
    skipReason = null;
    await inOrder([...path.flatMap((scope) => scope.beforeEach), body]).catch(record);
    await inOrder(path.flatMap((scope) => scope.afterEach).reverse()).catch(record);
  }).catch(record);
  // Crystal yields here, so fibers that the example left ready run before the next one starts.
  await new Promise((resolve) => setImmediate(resolve));
  if (errors.length > 0) throw errors.length === 1 ? errors[0] : new AggregateError(errors);
  return skipReason;
}

/** Runs a group's examples inside its `*All` hooks. */
export async function runGroup(scope: Scope, runExamples: Run): Promise<void> {
  if (scope.path.some(({ isSkipped }) => isSkipped)) return runExamples();
  let hasRun = false;
  // Only a group has `aroundAll` hooks.
  await around(scope.aroundAll, { exampleGroup: scope.group as ExampleGroup }, async () => {
    hasRun = true;
    await inOrder([...scope.beforeAll, runExamples, ...scope.afterAll.toReversed()]);
  });
  if (hasRun) return;
  scope.isSkipped = true;
  await runExamples();
}
