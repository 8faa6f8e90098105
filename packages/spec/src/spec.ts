import { AssertionFailed, Exception } from "@crystal-ts/core";
import { addHook } from "./dsl/hooks.js";
import { Example, ExampleGroup, type ExampleGroupProcsy, type ExampleProcsy } from "./dsl/item.js";
import { type Block, currentScope, type Scope } from "./dsl/scope.js";
import { ExamplePending, NestingSpecError } from "./errors.js";

function fileScope(): Scope {
  return currentScope().path[0] as Scope;
}

/** vitest attaches a hook to the group being read, so one for the file needs the top level. */
function topLevelScope(name: string): Scope {
  const scope = currentScope();
  if (scope.group === null) return scope;
  throw new Exception(`Can't call \`Spec.${name}\` inside a describe/context`);
}

/**
 * Hooks for a whole spec file, and the classes of `Spec`. To give every file a hook, call it from
 * a module that each imports, or from one of vitest's `setupFiles`.
 *
 * @crystal Spec
 */
export const Spec = {
  /** @crystal Spec::AssertionFailed */
  AssertionFailed,
  /** @crystal Spec::ExamplePending */
  ExamplePending,
  /** @crystal Spec::NestingSpecError */
  NestingSpecError,
  /** @crystal Spec::Example */
  Example,
  /** @crystal Spec::ExampleGroup */
  ExampleGroup,

  /**
   * Runs the block before each example of the file, ahead of the groups' hooks.
   * @crystal Spec.before_each
   */
  beforeEach(block: Block): void {
    addHook(fileScope(), "beforeEach", block);
  },

  /**
   * Runs the block after each example of the file, behind the groups' hooks.
   * @crystal Spec.after_each
   */
  afterEach(block: Block): void {
    addHook(fileScope(), "afterEach", block);
  },

  /**
   * Wraps each example of the file, outside the groups' hooks.
   * @crystal Spec.around_each
   */
  aroundEach(block: (example: ExampleProcsy) => unknown): void {
    addHook(fileScope(), "aroundEach", block);
  },

  /**
   * Runs the block before the file's first example.
   * @crystal Spec.before_suite
   */
  beforeSuite(block: Block): void {
    addHook(topLevelScope("beforeSuite"), "beforeAll", block);
  },

  /**
   * Runs the block after the file's last example.
   * @crystal Spec.after_suite
   */
  afterSuite(block: Block): void {
    addHook(topLevelScope("afterSuite"), "afterAll", block);
  },
} as const;

// Spelt through the value: bundled declarations would turn a plain alias into `type X = X`.
export declare namespace Spec {
  type AssertionFailed = typeof Spec.AssertionFailed.prototype;
  type ExamplePending = typeof Spec.ExamplePending.prototype;
  type NestingSpecError = typeof Spec.NestingSpecError.prototype;
  type Example = typeof Spec.Example.prototype;
  type ExampleGroup = typeof Spec.ExampleGroup.prototype;
  namespace Example {
    type Procsy = ExampleProcsy;
  }
  namespace ExampleGroup {
    type Procsy = ExampleGroupProcsy;
  }
}
