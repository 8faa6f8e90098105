import type { RunnerTestSuite } from "vitest";
import { ExampleGroup, type ExampleGroupProcsy, type ExampleProcsy } from "./item.js";
import { vitest } from "./vitest.js";

/** The body of an example or hook. A promise that it returns is awaited. */
export type Block = () => unknown;

/** The hooks of one group, or of the file around all groups. */
export class Scope {
  readonly beforeEach: Block[] = [];
  readonly afterEach: Block[] = [];
  readonly aroundEach: ((procsy: ExampleProcsy) => unknown)[] = [];
  readonly beforeAll: Block[] = [];
  readonly afterAll: Block[] = [];
  readonly aroundAll: ((procsy: ExampleGroupProcsy) => unknown)[] = [];
  /** Whether vitest has been told to call the three lists above. */
  isWrapped = false;
  /** Whether an `aroundAll` hook chose not to run the group. */
  isSkipped = false;
  /** The scopes from the file's down to this one. */
  readonly path: readonly Scope[];

  constructor(
    parent: Scope | null,
    readonly group: ExampleGroup | null,
    readonly file: string,
  ) {
    this.path = [...(parent?.path ?? []), this];
  }
}

// Keyed by vitest's own tree, so that its `describe` and this package's can nest in each other.
const scopes = /* @__PURE__ */ new WeakMap<RunnerTestSuite, Scope>();

function scopeOf(suite: RunnerTestSuite, declared?: ExampleGroup): Scope {
  let scope = scopes.get(suite);
  if (scope === undefined) {
    const { filepath } = suite.file;
    const parent = suite === suite.file ? null : scopeOf(suite.suite ?? suite.file);
    const group = parent && (declared ?? new ExampleGroup(parent.group, suite.name, filepath, {}));
    scope = new Scope(parent, group, filepath);
    scopes.set(suite, scope);
  }
  return scope;
}

/** The scope whose body is being read. The first call in a `describe` names its `group`. */
export function currentScope(group?: ExampleGroup): Scope {
  const { suite, file } = vitest().TestRunner.getCurrentSuite();
  return scopeOf(suite ?? file, group);
}
