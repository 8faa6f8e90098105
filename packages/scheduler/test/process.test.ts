// With real timers, in a process of its own.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

function run(body) {
  const script = `
    import { Channel, spawn } from "@crystal-ts/fiber";
    import { FiberExit } from "@crystal-ts/fiber/internal";
    import { Marmot, Schedule } from "@crystal-ts/scheduler";
    ${body}`;
  const options = { cwd: import.meta.dirname, encoding: "utf8", timeout: 60_000 };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--input-type=module", "-e", script],
    options,
  );
  return { status, stdout, stderr };
}

test("only pending work keeps the process open, and a long delay gives no warning", () => {
  const result = run(`
    Marmot.every(1, () => console.log("never started"));
    const far = Schedule.after(1e7, () => console.log("too early"));
    Schedule.after(0.01, () => { console.log("done"); far.cancel(); });`);
  expect(result).toEqual({ status: 0, stdout: "done\n", stderr: "" });
});

test("a task that is always behind, or always retries, leaves other timers their turn", () => {
  const result = run(`
    Marmot.every(1e-6, { catchUp: true }, () => {});
    Schedule.after(0, Schedule.retry);
    setTimeout(() => { Marmot.stop(); Schedule.cancelAllTasks(); }, 20);
    await Marmot.run();
    console.log("stopped");`);
  expect(result).toEqual({ status: 0, stdout: "stopped\n", stderr: "" });
});

test("a channel that is always ready does not hold up a due task", () => {
  const { stdout } = run(`
    const channel = new Channel(1);
    await channel.send(0);
    const task = Marmot.on(channel, ({ value }) => {
      for (const end = performance.now() + 1; performance.now() < end; );
      return channel.send(value + 1);
    });
    Marmot.every(0.01, Marmot.cancelAllTasks);
    await Marmot.run();
    console.log(task.value);`);
  expect(Number.parseInt(stdout, 10)).toBeLessThanOrEqual(11);
});

test("a handler that raises ends its task as an unhandled exception", () => {
  const { status, stderr } = run(`
    Schedule.exceptionHandler(() => { throw new Error("again"); });
    Schedule.every(0.001, () => { throw new Error("first"); });`);
  expect([status, stderr.split("\n")[0]]).toEqual([
    0,
    "Unhandled exception in spawn: again (Error)",
  ]);
});

test("the unwinding of `exit` is no failure of a task", () => {
  const result = run(`
    Schedule.exceptionHandler(() => console.log("handled"));
    for (const face of [Marmot, Schedule]) face.every(0.001, () => { throw new FiberExit(); });
    spawn(async () => { await Marmot.run(); console.log("went on"); });`);
  expect(result).toEqual({ status: 0, stdout: "", stderr: "" });
});
