// Prints how many of Crystal's recorded answers each built package gives.
// Usage: pnpm conformance [--show N] [PACKAGE...]
import { parseArgs } from "node:util";
import { chosen } from "../../tools/workspace.js";
import { problems } from "./replay.js";
import { runSuite, SUITES } from "./suite.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { show: { type: "string", default: "10" } },
});

function printRow(name: string, agreed: number, total: number, known: number): void {
  const share = (Math.floor((agreed / total) * 10_000) / 100).toFixed(2);
  const note = known > 0 ? `  ${known} known to differ` : "";
  console.log(
    `${name.padEnd(16)} ${`${agreed}/${total}`.padStart(13)} ${share.padStart(7)}%${note}`,
  );
}

const sum = { agreed: 0, total: 0, known: 0, problems: 0 };
for (const name of chosen(positionals, SUITES)) {
  const verdict = await runSuite(name);
  const known = verdict.total - verdict.agreed - verdict.misses.length;
  const found = problems(verdict);
  printRow(name, verdict.agreed, verdict.total, known);
  for (const problem of found.slice(0, Number(values.show))) console.log(problem);
  sum.agreed += verdict.agreed;
  sum.total += verdict.total;
  sum.known += known;
  sum.problems += found.length;
}
printRow("all", sum.agreed, sum.total, sum.known);
// Cases may leave fibers waiting for ever, as they did in Crystal.
process.exit(sum.problems === 0 ? 0 : 1);
