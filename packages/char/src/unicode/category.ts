import { CATEGORY_RUNS } from "./categories.generated.js";

let table: { ends: number[]; categories: number[] } | undefined;

function unpackRuns(): NonNullable<typeof table> {
  const runs: number[] = JSON.parse(CATEGORY_RUNS);
  const [ends, categories]: [number[], number[]] = [[], []];
  for (let at = 0, end = 0; at < runs.length; at += 2) {
    end += runs[at] as number;
    ends.push(end);
    categories.push(runs[at + 1] as number);
  }
  return { ends, categories };
}

/** Which of the generated categories a code point is in. */
export function categoryOf(ord: number): number {
  table ??= unpackRuns();
  const { ends, categories } = table;
  let low = 0;
  let high = ends.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ord < (ends[middle] as number)) high = middle;
    else low = middle + 1;
  }
  return categories[low] as number;
}
