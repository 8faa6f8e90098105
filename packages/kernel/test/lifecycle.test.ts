import { describe, expect, test } from "vitest";
import { inMain, printing, run } from "./programs.js";

const REPORT = `atExit((status, error) => p(status, error));`;
const withoutFrames = (text) => text.replace(/^ {2}from .*\n/gm, "");

describe("main", () => {
  test("ends with the main fiber, before a queued one starts", async () => {
    const body = `setInterval(() => {}, 10); spawn(() => puts("never")); print("done");`;
    expect(await run(`${inMain(body)} puts("never");`)).toEqual(printing("done"));
  });

  test("lasts while the main fiber waits for what Node does not count as work", async () => {
    const body = `await new Promise((resolve) => setTimeout(resolve, 50).unref()); puts("woke");`;
    expect(await run(inMain(body))).toEqual(printing("woke\n"));
  });

  test.each([
    ["the main fiber", `raise("boom");`],
    ["a callback", `setTimeout(() => raise("boom")); await sleep();`],
    ["a promise that nothing awaits", `(async () => raise("boom"))(); await sleep();`],
    ["a throw of a string", `throw "boom";`],
  ])("reports an exception from %s after the handlers, with status 1", async (_, body) => {
    const { stdout, status } = await run(inMain(REPORT + body), { shell: "program 2>&1" });
    expect(withoutFrames(stdout)).toBe(
      "1\n#<Exception:boom>\nUnhandled exception: boom (Exception)\n",
    );
    expect(status).toBe(1);
  });

  test("leaves stray exceptions to the program's own listener", async () => {
    const body = `setTimeout(() => raise("boom"));
      puts(await new Promise((resolve) => process.on("uncaughtException", resolve)));`;
    expect(await run(inMain(body))).toEqual(printing("boom\n"));
  });

  test("ends with status 0 although a fiber failed", async () => {
    const result = await run(inMain(`spawn(() => raise("boom")); await Fiber.yield();`));
    expect(withoutFrames(result.stderr)).toBe("Unhandled exception in spawn: boom (Exception)\n");
    expect(result.status).toBe(0);
  });
});

describe.each([
  ["in main", inMain],
  ["without main", (body) => body],
])("%s", (_, wrap) => {
  test("handlers run newest first, and one that a handler adds runs next", async () => {
    const body = `atExit(() => puts("c")); atExit(() => { atExit(() => puts("b")); print("a "); });`;
    expect(await run(wrap(body))).toEqual(printing("a b\nc\n"));
  });

  test("an async handler is awaited, and other fibers run meanwhile", async () => {
    const body = `${REPORT} atExit(async () => {
      const words = new Channel();
      spawn(async () => words.send(await sh\`echo late\`));
      puts(await words.receive());
    });`;
    expect(await run(wrap(body))).toEqual(printing("late\n0\nnil\n"));
  });

  test.each(["", "async"])("a failing %s handler makes the status 1", async (kind) => {
    expect(await run(wrap(`${REPORT} atExit(${kind} () => raise("bad"));`))).toEqual({
      stdout: "1\nnil\n",
      stderr: "Error running at_exit handler: bad\n",
      status: 1,
    });
  });

  test("handlers are given an unhandled exception", async () => {
    const result = await run(wrap(`${REPORT} raise("boom");`));
    expect(result).toMatchObject({ stdout: "1\n#<Exception:boom>\n", status: 1 });
    expect(result.stderr).toContain("boom");
  });

  test("exit passes through no catch or finally", async () => {
    const body = `${REPORT} try { exit(3); } catch { puts("catch"); } finally { puts("finally"); }`;
    expect(await run(wrap(body))).toEqual(printing("3\nnil\n", 3));
  });

  test.each([
    ["the main fiber", `exit(3); puts("never");`],
    ["another fiber", `spawn(() => { exit(3); puts("never"); }); await sleep();`],
    ["a callback", `setTimeout(() => { exit(3); puts("never"); }); await sleep();`],
  ])("exit from %s waits for an async handler", async (_, body) => {
    const handler = `atExit(async (status) => { await sleep(0.01); puts(status); });`;
    expect(await run(wrap(handler + body))).toEqual(printing("3\n", 3));
  });

  test.each(["", "async"])("exit in a %s handler sets the status for the rest", async (kind) => {
    const body = `atExit(${kind} (status) => p(status)); atExit(${kind} () => exit(5)); exit(2);`;
    expect(await run(wrap(body))).toEqual(printing("5\n", 5));
  });

  test("process.exit skips the handlers but not the output", async () => {
    expect(await run(wrap(`${REPORT} print("a"); process.exit(2);`))).toEqual(printing("a", 2));
  });

  test("a closed pipe runs the handlers and ends the program quietly", async () => {
    const body = `atExit((status) => { puts("lost"); STDERR.puts(status); }); loop(() => puts("y"));`;
    const result = await run(wrap(body), { shell: "program | head -n 1" });
    expect(result).toMatchObject({ stdout: "y\n", stderr: "1\n" });
  });

  test.each([
    ["puts", 100],
    ["console.log", 2],
  ])("exit loses nothing that %s wrote to a slow pipe", async (write, megabytes) => {
    const body = `times(${megabytes * 10}, () => ${write}("x".repeat(99_999))); exit();`;
    const shell = "program | { sleep 1; wc -c | tr -d ' '; }";
    expect(await run(wrap(body), { shell })).toEqual(printing(`${megabytes}000000\n`));
  });
});

describe("exit and abort", () => {
  test.each([
    [`abort("no input")`, "no input\n", 1],
    [`abort("line\\n", 2)`, "line\n", 2],
    [`abort()`, "", 1],
    [`abort("named", { status: 3 })`, "named\n", 3],
    [`abort({ status: 4 })`, "", 4],
    [`abort({ status: 4, body: 5 })`, "{status: 4, body: 5}\n", 1],
    [`abort(0)`, "0\n", 1],
    [`STDERR.close(); abort("unheard", 4)`, "", 4],
    [`exit(256 + 7)`, "", 7],
    [`await system("exit 6"); exit(lastStatus())`, "", 6],
    [`${REPORT} exit(Process.Status.get("term"))`, "", "SIGTERM"],
  ])("%s", async (source, stderr, status) => {
    expect(await run(source)).toEqual({ stdout: "", stderr, status });
  });

  test("a status that is no integer raises, and runs no handler", async () => {
    const source = `${REPORT} try { exit(1.5); } catch (error) { p(error); }`;
    expect(await run(source)).toEqual(
      printing("#<ArgumentError:Invalid exit status: 1.5>\n0\nnil\n"),
    );
  });
});

describe("in a worker thread", () => {
  const withWorker = (job, rest) =>
    `if (!isMainThread) { ${job} } else ${inMain(`const worker = new Worker(new URL(import.meta.url)); ${rest}`)}`;

  test("puts is not lost when the program ends while the worker is busy", async () => {
    const job = `times(2000, puts); print("end");
      (await import("node:worker_threads")).parentPort.postMessage(null); for (;;);`;
    const source = withWorker(job, `await new Promise((done) => worker.on("message", done));`);
    const lines = Array.from({ length: 2000 }, (_, index) => `${index}\n`).join("");
    expect(await run(source)).toEqual(printing(`${lines}end`));
  });

  test("abort ends the whole program", async () => {
    const result = await run(withWorker(`abort("stop", 3);`, `${REPORT} await sleep();`));
    expect(result).toEqual({ stdout: "3\nnil\n", stderr: "stop\n", status: 3 });
  });

  test("a closed pipe ends the whole program", async () => {
    const source = withWorker(`loop(() => puts("y"));`, "await sleep();");
    expect(await run(source, { shell: "program | head -n 1" })).toEqual(printing("y\n"));
  });

  test("without main, exit ends only the worker", async () => {
    const source = `if (isMainThread) new Worker(new URL(import.meta.url)).on("exit", puts); else exit(3);`;
    expect(await run(source)).toEqual(printing("3\n"));
  });
});
