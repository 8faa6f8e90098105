// Clock fields, bytes and cents recur so often that looking their digits up beats building them.
const MOST_VALUES = 1000;

/** `lead`, then `value` with zeros up to `count` digits. `null` unless that is only a few digits. */
export type ShortDigits = (value: number, count: number) => string | null;

export function shortDigits(radix: number, lead: string): ShortDigits {
  const bounds: number[] = [];
  for (let bound = 1; bound <= MOST_VALUES; bound *= radix) bounds.push(bound);
  const texts = new Array<string | undefined>(2 * MOST_VALUES);
  return (value, count) => {
    const bound = count < bounds.length ? (bounds[count] as number) : 0;
    if (value >= bound) return null;
    // Adding the bound puts a 1 before the digits, so each count has a range of its own.
    const index = (bound + value) | 0;
    texts[index] ??= lead + index.toString(radix).slice(1);
    return texts[index];
  };
}
