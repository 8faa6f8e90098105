export { AssertionFailed } from "@crystal-ts/core";
export { context, describe, it, pending } from "./dsl/declare.js";
export { afterAll, afterEach, aroundAll, aroundEach, beforeAll, beforeEach } from "./dsl/hooks.js";
export {
  Example,
  ExampleGroup,
  type ExampleGroupProcsy,
  type ExampleProcsy,
  Item,
  type ItemOptions,
} from "./dsl/item.js";
export type { Block } from "./dsl/scope.js";
export { ExamplePending, fail, markPending, NestingSpecError } from "./errors.js";
export { beA, type InstanceOf } from "./expect/be-a.js";
export { contain, endWith, match, startWith } from "./expect/content.js";
export { be, beFalse, beTrue, eq } from "./expect/equality.js";
export type { Expectation, ExpectationLike, TypeExpectation } from "./expect/expectation.js";
export { beClose, type Relations, type Subtractable } from "./expect/order.js";
export type { Pattern } from "./expect/pattern.js";
export { expectRaises, type Raised } from "./expect/raises.js";
export { type Narrowed, should, shouldNot, type Without } from "./expect/should.js";
export { beEmpty, beFalsey, beNil, beTruthy } from "./expect/state.js";
export { Spec } from "./spec.js";
