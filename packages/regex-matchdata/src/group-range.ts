import { ArgumentError, type Range } from "@crystal-ts/core";

function startAndCount({ begin, end, exclusive }: Range, size: number): [number, number] | null {
  const fromEnd = (index: number): number => (index < 0 ? index + size : index);
  const start = fromEnd(begin ?? 0);
  const stop = end === null ? size : fromEnd(end) + (exclusive ? 0 : 1);
  return start < 0 ? null : [start, Math.max(0, stop - start)];
}

/** The indexes that a range, or a start and a count, picks from `size` groups, as on an array. */
export function groupsWithin(size: number, from: Range | number, count = 0): number[] | null {
  if (count < 0) throw new ArgumentError(`Negative count: ${count}`);
  const [start = -1, wanted = 0] =
    typeof from === "number"
      ? [from < 0 ? from + size : from, count]
      : (startAndCount(from, size) ?? []);
  if (!(start >= 0 && start <= size)) return null;
  return Array.from({ length: Math.min(wanted, size - start) }, (_, i) => start + i);
}
