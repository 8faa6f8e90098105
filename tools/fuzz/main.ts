// Feeds each parser generated input. It fails on an undocumented exception or a hang.
// Usage: pnpm fuzz [--seed N] [--seconds N] [TARGET...]
import { parseArgs } from "node:util";
import { createContext, Script } from "node:vm";
import fc from "fast-check";
import { chosen } from "../workspace.js";
import { feed, loadTarget, TARGETS } from "./load.js";

const HANG_MS = 20_000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: "string", default: "1" }, seconds: { type: "string", default: "120" } },
});

// A script's timeout is the one way to interrupt a synchronous loop on its own thread.
const [script, context] = [new Script("run()"), createContext()];
function withinTimeLimit<T>(run: () => T): T {
  context.run = run;
  return script.runInContext(context, { timeout: HANG_MS });
}

for (const name of chosen(positionals, TARGETS)) {
  const target = await loadTarget(name);
  const outcomes = new Map<string, number>();
  const survives = fc.property(target.inputs, (input) => {
    const outcome = withinTimeLimit(() => feed(target, input)) ?? "accepted";
    outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + 1);
  });
  const result = fc.check(survives, {
    seed: Number(values.seed),
    numRuns: Number.POSITIVE_INFINITY,
    interruptAfterTimeLimit: Number(values.seconds) * 1000,
  });
  const tally = [...outcomes].map(([outcome, count]) => `${count} ${outcome}`).join(", ");
  console.log(`${name}: ${result.numRuns} inputs with seed ${values.seed} (${tally})`);
  if (result.failed) {
    console.log(fc.defaultReportMessage(result), result.errorInstance);
    process.exitCode = 1;
  }
}
