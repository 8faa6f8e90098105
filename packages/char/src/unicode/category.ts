import { CATEGORY_RUNS } from "./categories.generated.js";

let runEnds: Uint32Array | undefined;

function addUpRuns(): Uint32Array {
  let end = 0;
  return new Uint32Array(CATEGORY_RUNS.length / 2).map((_, run) => {
    end += CATEGORY_RUNS[2 * run] as number;
    return end;
  });
}

/** Which of the generated categories a code point is in. */
export function categoryOf(ord: number): number {
  runEnds ??= addUpRuns();
  let low = 0;
  let high = runEnds.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ord < (runEnds[middle] as number)) high = middle;
    else low = middle + 1;
  }
  return CATEGORY_RUNS[2 * low + 1] as number;
}
