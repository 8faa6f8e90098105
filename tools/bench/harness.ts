import { deepStrictEqual } from "node:assert";

/** One pass over a job's inputs. It returns what it computed, so the work cannot be dropped. */
export type Pass = () => unknown;

export interface Job {
  readonly name: string;
  /** How many operations one pass performs. */
  readonly operations: number;
  readonly ours: Pass;
  readonly peers: Readonly<Record<string, Pass>>;
  /** The least speed aimed at, as a multiple of the fastest peer's. */
  readonly goal?: number;
  /** Turns a pass's result into what all contenders must agree on. Not timed. */
  readonly outcome?: (result: never) => unknown;
}

/** A module in `suites/` exports `jobs`. */
export interface Suite {
  readonly jobs: readonly Job[];
}

export async function checkAgreement({
  name,
  ours,
  peers,
  outcome = (result) => result,
}: Job): Promise<void> {
  const expected = await outcome((await ours()) as never);
  for (const [peer, pass] of Object.entries(peers)) {
    const actual = await outcome((await pass()) as never);
    deepStrictEqual(actual, expected, `${name}: ${peer} and crystal-ts disagree`);
  }
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] as number;
}
