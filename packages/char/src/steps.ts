import { ArgumentError } from "@crystal-ts/core";

interface Steppable<T> {
  plus(offset: number): T;
  compare(other: T): number;
}

/** The values from `start` toward `to`. None come when `by` leads away from it. */
export function steps<T extends Steppable<T>>(
  start: T,
  options: {
    readonly to?: T | null | undefined;
    readonly by?: number | undefined;
    readonly exclusive?: boolean | undefined;
  },
): IterableIterator<T> {
  const { to, exclusive = false } = options;
  if (to === start) return (exclusive ? [] : [start]).values();
  const direction = to == null ? 1 : Math.sign(to.compare(start));
  const by = options.by ?? direction;
  if (by === 0) throw new ArgumentError("Zero step size");
  if (to == null) return walk(start, by, () => true);
  if (Math.sign(by) !== direction) return [].values();
  return walk(start, by, (current) => {
    // Crystal measures from one step short of the limit, and raises if that is no character.
    const room = direction * to.plus(-by).compare(current);
    return exclusive ? room > 0 : room >= 0;
  });
}

function* walk<T extends Steppable<T>>(
  start: T,
  by: number,
  hasNext: (current: T) => boolean,
): IterableIterator<T> {
  for (let current = start; ; current = current.plus(by)) {
    yield current;
    if (!hasNext(current)) return;
  }
}
