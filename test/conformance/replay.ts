// Compares our answers with Crystal's. Imports nothing from Node, so that browsers run it too.

/** What a call returned, or the class and message of what it raised. */
export type Answer = { readonly out: unknown } | { readonly raises: readonly [string, string] };

export interface Question {
  readonly op: string;
  readonly args: readonly unknown[];
}

export type Case = Question & Answer;

export interface KnownDifference extends Question {
  readonly package: string;
  readonly kind: "bug" | "deliberate" | "host limit";
  readonly reason: string;
}

export type Ops = Readonly<Record<string, (...args: never[]) => unknown>>;

export interface Miss extends Question {
  readonly crystal: Answer;
  readonly ours: Answer;
}

export interface Verdict {
  readonly total: number;
  readonly agreed: number;
  /** Disagreements that are not on the list of known differences. */
  readonly misses: readonly Miss[];
  /** Listed differences whose case now agrees, or no longer exists. */
  readonly stale: readonly KnownDifference[];
}

export function parseCases(lines: string): Case[] {
  return lines.split("\n").flatMap((line) => (line === "" ? [] : [JSON.parse(line)]));
}

function raised(error: unknown): Answer {
  return { raises: [(error as Error).name, (error as Error).message] };
}

/** For one part of an answer that may raise while the others do not. */
export function attempt(run: () => unknown): unknown {
  try {
    return run();
  } catch (error) {
    return raised(error);
  }
}

async function answer(ops: Ops, { op, args }: Question): Promise<Answer> {
  const run = ops[op];
  if (run === undefined) throw new Error(`No op is named ${op}`);
  try {
    return { out: (await run(...(args as never[]))) ?? null };
  } catch (error) {
    return raised(error);
  }
}

/** JSON with sorted keys, so that equal answers have equal text. */
function canonical(value: unknown): string {
  return JSON.stringify(value, (_, item: unknown) =>
    typeof item === "object" && item !== null && !Array.isArray(item)
      ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)))
      : item,
  );
}

export async function replay(
  cases: readonly Case[],
  ops: Ops,
  known: readonly KnownDifference[],
): Promise<Verdict> {
  const disagreements: Miss[] = [];
  for (const { op, args, ...crystal } of cases) {
    const ours = await answer(ops, { op, args });
    if (canonical(ours) !== canonical(crystal)) disagreements.push({ op, args, crystal, ours });
  }
  const key = ({ op, args }: Question): string => JSON.stringify([op, args]);
  const [listed, disagreeing] = [new Set(known.map(key)), new Set(disagreements.map(key))];
  return {
    total: cases.length,
    agreed: cases.length - disagreements.length,
    misses: disagreements.filter((miss) => !listed.has(key(miss))),
    stale: known.filter((difference) => !disagreeing.has(key(difference))),
  };
}

/** What makes a verdict a failure, one entry a case. */
export function problems({ misses, stale }: Verdict): string[] {
  const brief = (value: unknown): string => JSON.stringify(value).slice(0, 1000);
  return [
    ...misses.map(
      ({ op, args, crystal, ours }) =>
        `${op} ${brief(args)}\n  Crystal: ${brief(crystal)}\n  ours:    ${brief(ours)}`,
    ),
    ...stale.map(
      ({ op, args }) =>
        `${op} ${brief(args)}\n  is listed as a known difference, but no case differs`,
    ),
  ];
}
