import { ArgumentError, inspect, toS } from "@crystal-ts/core";
import { isPlainObject, toMilliseconds } from "@crystal-ts/core/internal";
import type { TestOptions } from "vitest";
import { NestingSpecError } from "../errors.js";
import { Example, ExampleGroup, type Item, type ItemOptions } from "./item.js";
import { runExample } from "./run.js";
import { type Block, currentScope, type Scope } from "./scope.js";
import { isSelected } from "./tag-filter.js";
import { declaredTags, vitest } from "./vitest.js";

const OPTION_NAMES = ["focus", "tags", "timeout"];

export function checkBlock(block: unknown): asserts block is Block {
  if (typeof block !== "function") {
    throw new ArgumentError(`Expected a function as the last argument, not ${inspect(block)}`);
  }
}

/** Takes apart `description?, options?`. A description may be an object too. */
function heading(args: unknown[], fallback: string): [string, ItemOptions] {
  const [first, second = {}] = args;
  const unknownOption = (value: object): string | undefined =>
    Object.keys(value).find((key) => !OPTION_NAMES.includes(key));
  if (args.length === 1 && isPlainObject(first) && unknownOption(first) === undefined) {
    return [fallback, first];
  }
  if (!isPlainObject(second) || unknownOption(second) !== undefined) {
    throw new ArgumentError(`Expected the options focus, tags or timeout, not ${inspect(second)}`);
  }
  return [first === undefined ? fallback : toS(first), second];
}

function vitestOptions(item: Item, { timeout }: ItemOptions): TestOptions {
  const tags = declaredTags(item.tags);
  return timeout === undefined ? { tags } : { tags, timeout: toMilliseconds(timeout) };
}

/** A focused group runs whole in Crystal, whereas vitest would narrow it to an `only` inside. */
function needsOnly(item: Item, { path }: Scope): boolean {
  return item.isFocus() && !path.some(({ group }) => group?.isFocus());
}

/**
 * Groups examples. The description may be a class, or any other value.
 *
 * @crystal Spec::Methods#describe
 * @example spec
 * describe(Range, () => {
 *   context("when exclusive", { tags: "fast" }, () => {
 *     it("leaves out its end", () => {
 *       shouldNot(range(1, 3, { exclusive: true }), contain(3));
 *     });
 *   });
 * });
 */
export function describe(block: Block): void;
export function describe(description: unknown, block: Block): void;
export function describe(description: unknown, options: ItemOptions, block: Block): void;
export function describe(...args: unknown[]): void {
  const block = args.pop();
  checkBlock(block);
  const [description, options] = heading(args, "");
  const { describe: suite, TestRunner } = vitest();
  const scope = currentScope();
  const group = new ExampleGroup(scope.group, description, scope.file, options);
  const declare = needsOnly(group, scope) ? suite.only : suite;
  declare(description, vitestOptions(group, options), async () => {
    const collector = TestRunner.getCurrentSuite();
    currentScope(group);
    await block();
    // An empty group is fine in Crystal, and an error in vitest.
    if (collector.tasks.length === 0 && collector.suite) collector.suite.mode = "skip";
  });
}

/**
 * The same as `describe`, for a group about a circumstance.
 * @crystal Spec::Methods#context
 */
export const context: typeof describe = describe;

function declareExample(args: unknown[], body: Block | null): void {
  const { test, TestRunner } = vitest();
  if (TestRunner.getCurrentTest()) throw new NestingSpecError("Can't nest `it` or `pending`");
  const [description, options] = heading(args, "assert");
  const scope = currentScope();
  const example = new Example(scope.group, description, scope.file, options);
  const settings = vitestOptions(example, options);
  const only = needsOnly(example, scope);
  if (!isSelected(example.allTags)) test.skip(description, settings, () => {});
  else if (body === null && !only) test.todo(description, settings);
  else {
    (only ? test.only : test)(description, settings, async ({ skip }) => {
      const skipReason = body === null ? "Pending" : await runExample(example, scope, body);
      if (skipReason !== null) skip(skipReason);
    });
  }
}

/**
 * Declares an example, which may be async.
 *
 * @crystal Spec::Methods#it
 * @example spec
 * it("waits for a value", { timeout: 30 }, async () => {
 *   should(await Promise.resolve(2), eq(2));
 * });
 */
export function it(block: Block): void;
export function it(description: unknown, block: Block): void;
export function it(description: unknown, options: ItemOptions, block: Block): void;
export function it(...args: unknown[]): void {
  const body = args.pop();
  checkBlock(body);
  declareExample(args, body);
}

/**
 * Declares an example that is listed as to do. Its block is never called.
 * @crystal Spec::Methods#pending
 */
export function pending(block?: Block): void;
export function pending(description: unknown, block?: Block): void;
export function pending(description: unknown, options: ItemOptions, block?: Block): void;
export function pending(...args: unknown[]): void {
  if (typeof args.at(-1) === "function") args.pop();
  declareExample(args, null);
}
