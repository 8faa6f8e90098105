import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { numberedLines, PROGRAM_FOLDER, programArguments, run, scratchFile } from "./support.js";

// More than a pipe holds, and not a whole number of queues.
const COUNT = 15_000;
const KERNEL = `import { atExit, exit, main, puts } from "@crystal-ts/kernel";`;

const TARGETS = {
  STDOUT: "new Log.IOBackend({ formatter })",
  "process.stdout": "new Log.IOBackend(process.stdout, { formatter })",
  "a FileBackend": `new Log.FileBackend(process.env.FILE, { formatter, dispatcher: "async" })`,
  "a file stream": "new Log.IOBackend(fs.createWriteStream(process.env.FILE), { formatter })",
};

describe.each([
  ["a normal end", "work();", 0],
  ["process.exit", "work(); process.exit(3);", 3],
  ["an uncaught exception", `setTimeout(() => { work(); throw new Error("boom"); });`, 1],
  ["an unhandled rejection", `work(); Promise.reject(new Error("boom"));`, 1],
  ["the end of main", `${KERNEL} await main(work);`, 0],
  ["exit", `${KERNEL} await main(() => { work(); exit(4); });`, 4],
  ["an exception in main", `${KERNEL} await main(() => { work(); throw new Error("boom"); });`, 1],
])("at %s", (_, ending, expectedStatus) => {
  test.each(Object.entries(TARGETS))("%s has every entry, in order", (name, backend) => {
    const FILE = scratchFile();
    const { stdout, status } = run(
      `Log.setup("info", ${backend});
      function work() { for (let n = 0; n < ${COUNT}; n++) Log.info(() => n); }
      ${ending}`,
      { FILE },
    );
    const written = /file/i.test(name) ? readFileSync(FILE, "utf8") : stdout;
    expect(written === numberedLines(COUNT), `${written.length} characters`).toBe(true);
    expect(status).toBe(expectedStatus);
  });
});

test("entries of a replaced backend and of exit listeners are written, and backends closed", () => {
  const { stdout, stderr } = run(`
    process.on("exit", () => Log.info("early listener"));
    class Closing extends Log.IOBackend { close() { super.close(); console.log("closed"); } }
    Log.setup("info", new Log.IOBackend({ formatter }));
    Log.info("old backend");
    Log.setup("info", new Closing({ formatter }));
    Log.info("new backend");
    process.on("exit", () => Log.info("late listener"));
    process.exit();`);
  expect(stderr).toBe("");
  expect(stdout).toBe("old backend\nnew backend\nearly listener\nclosed\nlate listener\n");
});

test("a FileBackend's entry outlives a killed process", () => {
  const FILE = scratchFile();
  const { signal } = run(
    `Log.setup("info", new Log.FileBackend(process.env.FILE, { formatter }));
    Log.info("last words");
    process.kill(process.pid, "SIGKILL");`,
    { FILE },
  );
  expect([signal, readFileSync(FILE, "utf8")]).toEqual(["SIGKILL", "last words\n"]);
});

test.each([
  ["a normal end", "work();", 3],
  ["the end of main", `${KERNEL} await main(work);`, 4],
  ["exit", `${KERNEL} await main(() => { work(); exit(); });`, 4],
])("%s waits for an async backend", (_, ending, lines) => {
  const { stdout } = run(`
    import { sleep } from "@crystal-ts/fiber";
    class Slow extends Log.Backend {
      async write({ message }) { await sleep(0.002); console.log(message); }
      async close() { await super.close(); await sleep(0.002); console.log(3); }
    }
    Log.setup("info", new Slow());
    function work() { for (let n = 0; n < 3; n++) Log.info(() => n); }
    ${ending}`);
  expect(stdout).toBe(numberedLines(lines));
});

// The expected orders are those that the same programs give under Crystal.
test.each([
  ["sync", "a 1 b 2 c 3 handler d"],
  ["direct", "a 1 b 2 c 3 handler d"],
  ["async", "1 2 a b 3 handler c d"],
])("under %s, entries and puts come in Crystal's order", (dispatcher, expected) => {
  const { stdout } = run(`${KERNEL}
    import { sleep } from "@crystal-ts/fiber";
    await main(async () => {
      Log.setup("info", new Log.IOBackend({ formatter, dispatcher: "${dispatcher}" }));
      atExit(() => { puts("handler"); Log.info(() => "d"); });
      Log.info(() => "a"); puts(1);
      Log.info(() => "b"); puts(2);
      await sleep(0.001);
      Log.info(() => "c"); puts(3);
    });`);
  expect(stdout.trim().replaceAll("\n", " ")).toBe(expected);
});

test.each(Object.entries(TARGETS))(
  "memory stays level while %s is slow or busy",
  async (name, backend) => {
    const [FILE, count, width] = [scratchFile(), 40_000, 1000];
    const program = `Log.setup("info", ${backend});
    const used = () => { gc(); const { heapUsed, external } = process.memoryUsage(); return heapUsed + external; };
    const before = used();
    for (let n = 0; n < ${count}; n++) Log.info(() => Buffer.alloc(${width - 1}, "x").toString());
    console.error(used() - before);`;
    const child = spawn(process.execPath, programArguments(program), {
      cwd: PROGRAM_FOLDER,
      env: { FILE },
    });
    const growth = text(child.stderr);
    await once(child.stdout, "readable");
    await setTimeout(200);
    const stdout = await text(child.stdout);
    expect((/file/i.test(name) ? readFileSync(FILE) : stdout).length).toBe(count * width);
    expect(Number.parseInt(await growth, 10)).toBeLessThan((count * width) / 4);
  },
);

test("a worker's entries are written even if it is stopped while busy", () => {
  const { stdout } = run(`
    import { Worker } from "node:worker_threads";
    const worker = new Worker(\`
      import { parentPort } from "node:worker_threads";
      import { Log } from "@crystal-ts/log";
      Log.info(() => "from a worker");
      parentPort.postMessage("logged");
      for (;;);\`, { eval: true, execArgv: ["--input-type=module"] });
    worker.on("message", () => worker.terminate());`);
  expect(stdout).toMatch(/ INFO - from a worker\n$/);
});
