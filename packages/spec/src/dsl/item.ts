import { type Duration, Reference } from "@crystal-ts/core";

/** The options of an example, or of a group for all its examples. */
export interface ItemOptions {
  /** Runs only the focused examples and groups of this file. */
  readonly focus?: boolean | undefined;
  /** Names to select or exclude by. */
  readonly tags?: string | Iterable<string> | null | undefined;
  /** How long an example may take, with its hooks, instead of vitest's `testTimeout`. */
  readonly timeout?: Duration | undefined;
}

/**
 * What examples and groups share.
 * @crystal Spec::Item
 */
export abstract class Item extends Reference {
  /**
   * The enclosing group, and `null` at the top level.
   * @crystal Spec::Item#parent
   */
  readonly parent: ExampleGroup | null;
  /**
   * The text given to `describe` or `it`.
   * @crystal Spec::Item#description
   */
  readonly description: string;
  /**
   * The path of the spec file.
   * @crystal Spec::Item#file
   */
  readonly file: string;
  /**
   * Its own tags, and `null` if it was given none.
   * @crystal Spec::Item#tags
   */
  readonly tags: ReadonlySet<string> | null;
  readonly #focus: boolean;

  /** @internal */
  constructor(
    parent: ExampleGroup | null,
    description: string,
    file: string,
    options: ItemOptions,
  ) {
    super();
    const { tags, focus = false } = options;
    this.parent = parent;
    this.description = description;
    this.file = file;
    this.tags = tags == null ? null : new Set(typeof tags === "string" ? [tags] : tags);
    this.#focus = focus;
  }

  /**
   * Its own tags and those of every group around it.
   * @crystal Spec::Item#all_tags
   */
  get allTags(): Set<string> {
    return new Set([...(this.tags ?? []), ...(this.parent?.allTags ?? [])]);
  }

  /**
   * Whether it was given `focus`.
   * @crystal Spec::Item#focus?
   */
  isFocus(): boolean {
    return this.#focus;
  }
}

/**
 * One `it`.
 * @crystal Spec::Example
 */
export class Example extends Item {
  static readonly crystalName: string = "Spec::Example";
}

/**
 * One `describe` or `context`.
 * @crystal Spec::ExampleGroup
 */
export class ExampleGroup extends Item {
  static readonly crystalName: string = "Spec::ExampleGroup";
}

/**
 * What an `aroundEach` hook is given.
 * @crystal Spec::Example::Procsy
 */
export interface ExampleProcsy {
  /** The example about to run. */
  readonly example: Example;
  /** Runs it with its inner hooks. A failure is reported, and does not reject the promise. */
  run(): Promise<void>;
}

/**
 * What an `aroundAll` hook is given.
 * @crystal Spec::ExampleGroup::Procsy
 */
export interface ExampleGroupProcsy {
  /** The group about to run. */
  readonly exampleGroup: ExampleGroup;
  /** Runs it with its inner hooks. A failure is reported, and does not reject the promise. */
  run(): Promise<void>;
}
