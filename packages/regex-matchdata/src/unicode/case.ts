import { type CharSet, has, rank, span, union } from "./char-set.js";
import { readSteps } from "./steps.js";
import { FOLDED_FROM, FOLDED_TO } from "./tables.generated.js";

interface CaseTable {
  /** Every character that has another case, ascending. */
  readonly cased: readonly number[];
  readonly families: ReadonlyMap<number, readonly number[]>;
}

let table: CaseTable | undefined;

function readTable(): CaseTable {
  const families = new Map<number, number[]>();
  const folded = readSteps(FOLDED_TO);
  readSteps(FOLDED_FROM).forEach((from, i) => {
    const to = folded[i] as number;
    const family = families.get(to) ?? [to];
    family.push(from);
    families.set(to, family).set(from, family);
  });
  return { cased: [...families.keys()].sort((a, b) => a - b), families };
}

/** `set` and every character that differs from a member only in case. */
export function withOtherCases(set: CharSet): CharSet {
  table ??= readTable();
  const { cased, families } = table;
  const added: CharSet[] = [];
  for (let i = 0; i < set.length; i += 2) {
    const [first, last] = [set[i] as number, (set[i + 1] as number) - 1];
    for (const member of cased.slice(rank(cased, first - 1), rank(cased, last))) {
      for (const other of families.get(member) ?? []) if (!has(set, other)) added.push(span(other));
    }
  }
  return union([set, ...added]);
}
