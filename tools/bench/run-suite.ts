// Times one suite. `main.ts` gives each a process, so that one cannot slow or warm another.
import { Bench } from "tinybench";
import { checkAgreement, type Job, median, type Pass, type Suite } from "./harness.js";

// Contenders take turns, so that a change in the machine's load falls on all alike.
const ROUNDS = 5;
const ROUND_MS = 200;

async function nanosecondsPerOperation(job: Job): Promise<number[]> {
  const passes: Pass[] = [job.ours, ...Object.values(job.peers)];
  const rounds: number[][] = passes.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    const bench = new Bench({
      time: ROUND_MS,
      iterations: 1,
      warmup: round === 0,
      warmupIterations: 1,
      throws: true,
    });
    for (const [index, pass] of passes.entries()) bench.add(String(index), pass);
    const tasks = await bench.run();
    for (const [index, { result }] of tasks.entries())
      rounds[index]?.push(result?.latency.mean ?? Number.NaN);
  }
  return rounds.map((means) => (median(means) * 1e6) / job.operations);
}

const { jobs }: Suite = await import(`./suites/${process.argv[2]}.ts`);
for (const job of jobs) {
  await checkAgreement(job);
  const [ours = Number.NaN, ...peers] = await nanosecondsPerOperation(job);
  const row = (name: string, time: number): string =>
    `  ${name.padEnd(28)}${time.toFixed(1).padStart(14)} ns`;
  const ratio = Math.min(...peers) / ours;
  const verdict =
    job.goal === undefined
      ? ""
      : `, goal ${job.goal.toFixed(2)}× ${ratio >= job.goal ? "met" : "MISSED"}`;
  console.log(peers.length === 0 ? job.name : `${job.name}: ${ratio.toFixed(2)}×${verdict}`);
  console.log(row("crystal-ts", ours));
  for (const [index, peer] of Object.keys(job.peers).entries()) {
    const time = peers[index] as number;
    console.log(`${row(peer, time)}${(time / ours).toFixed(2).padStart(9)}×`);
  }
}
process.exit(0);
