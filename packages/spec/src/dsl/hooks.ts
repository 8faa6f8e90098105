import { Exception } from "@crystal-ts/core";
import { checkBlock } from "./declare.js";
import type { ExampleGroupProcsy, ExampleProcsy } from "./item.js";
import { runGroup } from "./run.js";
import { type Block, currentScope, type Scope } from "./scope.js";
import { vitest } from "./vitest.js";

type HookName = `${"before" | "after" | "around"}${"Each" | "All"}`;

export function addHook<Name extends HookName>(
  scope: Scope,
  name: Name,
  hook: Scope[Name][number],
): void {
  checkBlock(hook);
  (scope[name] as unknown[]).push(hook);
  if (name.endsWith("Each") || scope.isWrapped) return;
  scope.isWrapped = true;
  vitest().aroundAll((runExamples) => runGroup(scope, runExamples));
}

function groupScope(crystalName: string): Scope {
  const scope = currentScope();
  if (scope.group !== null) return scope;
  throw new Exception(`Can't call \`${crystalName}\` outside of a describe/context`);
}

/**
 * Runs the block before each example of this group. Outer and earlier hooks go first.
 *
 * @crystal Spec::Methods#before_each
 * @example spec
 * describe("a basket", () => {
 *   let basket: string[];
 *   beforeEach(() => {
 *     basket = [];
 *   });
 *   it("starts empty", () => should(basket, beEmpty()));
 * });
 */
export function beforeEach(block: Block): void {
  addHook(groupScope("before_each"), "beforeEach", block);
}

/**
 * Runs the block after each example of this group, failed or not. Inner and later hooks go first.
 * @crystal Spec::Methods#after_each
 */
export function afterEach(block: Block): void {
  addHook(groupScope("after_each"), "afterEach", block);
}

/**
 * Wraps each example of this group, with its before and after hooks. An example whose `run` is
 * not called is skipped.
 *
 * @crystal Spec::Methods#around_each
 * @example spec
 * describe("with a lock", () => {
 *   let isLocked = false;
 *   aroundEach(async (example) => {
 *     isLocked = true;
 *     await example.run();
 *     isLocked = false;
 *   });
 *   it("holds it", () => should(isLocked, beTrue()));
 * });
 */
export function aroundEach(block: (example: ExampleProcsy) => unknown): void {
  addHook(groupScope("around_each"), "aroundEach", block);
}

/**
 * Runs the block once, before this group's first example.
 * @crystal Spec::Methods#before_all
 */
export function beforeAll(block: Block): void {
  addHook(groupScope("before_all"), "beforeAll", block);
}

/**
 * Runs the block once, after this group's last example. Later hooks go first.
 * @crystal Spec::Methods#after_all
 */
export function afterAll(block: Block): void {
  addHook(groupScope("after_all"), "afterAll", block);
}

/**
 * Wraps this whole group, with its `beforeAll` and `afterAll` hooks. A group whose `run` is not
 * called is skipped.
 * @crystal Spec::Methods#around_all
 */
export function aroundAll(block: (group: ExampleGroupProcsy) => unknown): void {
  addHook(groupScope("around_all"), "aroundAll", block);
}
