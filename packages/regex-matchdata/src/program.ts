import type { Subject } from "./subject.js";

/** The text of each group, with the whole match first. A `RegExpExecArray` is one. */
export interface Found extends ReadonlyArray<string | undefined> {
  readonly 0: string;
  /** Where the match begins, in UTF-16 units like every offset that a program takes or gives. */
  readonly index: number;
}

/** The begin and end of each group. */
export type Spans = readonly (readonly [number, number] | undefined)[];

/** Finds the first match in one subject from a given offset on. */
export type Searcher = (start: number) => Found | null;

/** A compiled pattern, on either engine. `flags` are `MatchOptions` bits. */
export interface Program {
  readonly captureCount: number;
  /** The numbers of the groups that bear each name, ascending. */
  readonly names: ReadonlyMap<string, readonly number[]>;
  find(text: string, start: number, flags: number): Found | null;
  test(text: string, start: number, flags: number): boolean;
  /** For many searches of one subject, which is checked only once, from `start` on. */
  searcher(subject: Subject, start: number, flags: number): Searcher;
  spans(found: Found, subject: Subject): Spans;
  /** JavaScript's own `replace` of every match, or `null` where that would not do. */
  replace(subject: Subject, flags: number, template: string): string | null;
  /** JavaScript's own `split`, or `null` where that would not do. */
  split(subject: Subject, flags: number): string[] | null;
  /** Whether every match sets this group. False when in doubt. */
  alwaysSets(group: number): boolean;
}
