/**
 * Code points as ascending boundaries: each even entry starts a run, and the next is one past
 * its end.
 */
export type CharSet = readonly number[];

const PAST_LAST = 0x110000;

export const NOTHING: CharSet = [];
export const EVERYTHING: CharSet = [0, PAST_LAST];

export function span(first: number, last: number = first): CharSet {
  return [first, last + 1];
}

function combine(a: CharSet, b: CharSet, keep: (inA: boolean, inB: boolean) => boolean): CharSet {
  const result: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length; ) {
    const at = Math.min(a[i] ?? PAST_LAST, b[j] ?? PAST_LAST);
    if (a[i] === at) i++;
    if (b[j] === at) j++;
    if (keep(i % 2 === 1, j % 2 === 1) !== (result.length % 2 === 1)) result.push(at);
  }
  return result;
}

export function union(sets: readonly CharSet[]): CharSet {
  if (sets.length <= 1) return sets[0] ?? NOTHING;
  const half = sets.length >> 1;
  return combine(union(sets.slice(0, half)), union(sets.slice(half)), (inA, inB) => inA || inB);
}

export function without(set: CharSet, removed: CharSet): CharSet {
  return combine(set, removed, (inSet, inRemoved) => inSet && !inRemoved);
}

export function eitherButNotBoth(a: CharSet, b: CharSet): CharSet {
  return combine(a, b, (inA, inB) => inA !== inB);
}

export function complement(set: CharSet): CharSet {
  const started = set[0] === 0 ? set.slice(1) : [0, ...set];
  return started.at(-1) === PAST_LAST ? started.slice(0, -1) : [...started, PAST_LAST];
}

/** How many of the ascending `values` are at most `value`. */
export function rank(values: readonly number[], value: number): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((values[middle] as number) <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function has(set: CharSet, codePoint: number): boolean {
  return rank(set, codePoint) % 2 === 1;
}

export function overlap(a: CharSet, b: CharSet): boolean {
  if (a.length > b.length) return overlap(b, a);
  for (let i = 0; i < a.length; i += 2) {
    const before = rank(b, a[i] as number);
    if (before % 2 === 1 || (b[before] ?? PAST_LAST) < (a[i + 1] as number)) return true;
  }
  return false;
}

export function isSubset(set: CharSet, whole: CharSet): boolean {
  for (let i = 0; i < set.length; i += 2) {
    const before = rank(whole, set[i] as number);
    if (before % 2 === 0 || (whole[before] as number) < (set[i + 1] as number)) return false;
  }
  return true;
}

/** The members from `first` to `last`. */
export function clip(set: CharSet, first: number, last: number): CharSet {
  const [from, to] = [rank(set, first), rank(set, last)];
  return [...(from % 2 ? [first] : []), ...set.slice(from, to), ...(to % 2 ? [last + 1] : [])];
}

/** The runs as a bracketed class would list them. */
export function listRuns(set: CharSet, write: (codePoint: number) => string): string {
  let text = "";
  for (let i = 0; i < set.length; i += 2) {
    const [first, last] = [set[i] as number, (set[i + 1] as number) - 1];
    text += first === last ? write(first) : `${write(first)}-${write(last)}`;
  }
  return text;
}
