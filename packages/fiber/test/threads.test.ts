import { ArgumentError } from "@crystal-ts/core";
import * as fiber from "@crystal-ts/fiber";
import {
  Channel,
  Isolated,
  Mutex,
  moduleJob,
  sleep,
  ThreadError,
  WaitGroup,
} from "@crystal-ts/fiber";
import { describe, expect, test } from "vitest";
import { fixture, node, program, raised } from "./support.js";

const failureOf = (job, ...args) => raised(new Isolated("job", job, ...args).wait());

describe("a function as a job", () => {
  test("can use every export of the package", () => {
    const names = Object.keys(fiber);
    const { stdout } = program(`await new Isolated("job", () => {
      console.log([${names.map((name) => `(false ? ${name}() : ${name})`)}].filter(Boolean).length);
    }).wait();`);
    expect(stdout).toBe(`${names.length}\n`);
  });

  test("can use the other crystal-ts packages", () => {
    const { stdout } = program(`await new Isolated("job", async () => {
      await sleep(milliseconds(1));
      puts(sprintf("%05.1f", 2.5), URI.parse("http://host/").host);
    }).wait();`);
    expect(stdout).toBe("002.5\nhost\n");
  });

  test("may be a method, and may import and probe for globals", async () => {
    const out = new Channel(1);
    const jobs = {
      async report(out) {
        await out.send([(await import("node:path")).posix.sep, typeof window === "undefined"]);
      },
    };
    await new Isolated("job", jobs.report, out).wait();
    expect(await out.receive()).toEqual(["/", true]);
  });

  test("is told that it cannot capture a variable", async () => {
    let [total, seconds] = [0, 2];
    const helper = () => {};
    const captures = {
      total: () => total++,
      seconds: () => seconds * 1000,
      helper: () => helper(),
    };
    for (const [name, job] of Object.entries(captures)) {
      const error = await failureOf(job);
      expect(error).toBeInstanceOf(ThreadError);
      expect(error.message).toMatch(
        `uses \`${name}\` from outside itself, but a closure can't cross`,
      );
    }
    expect(() => new Isolated("job", helper.bind(null))).toThrow(/bound or built-in function/);
  });
});

describe("moduleJob", () => {
  test("runs an export, on a thread or in place", async () => {
    const out = new Channel();
    new Isolated("job", moduleJob(fixture("jobs.js")), out, "thread");
    expect(await out.receive()).toBe("hello thread");
    expect(await moduleJob("node:path", "basename")("/a/b")).toBe("b");
  });

  test("names what it cannot find", async () => {
    expect(() => moduleJob("./jobs.js")).toThrow(ArgumentError);
    expect((await failureOf(moduleJob(fixture("none.js")))).message).toMatch(
      /^Can't load .*none\.js/,
    );
    expect((await failureOf(moduleJob(fixture("jobs.ts"), "none"))).message).toMatch(
      /no function called none$/,
    );
  });

  test("does not start threads without end", () => {
    const { stderr, status } = node(fixture("starts-itself.js"));
    expect([stderr.includes("starts itself each time it is loaded"), status]).toEqual([true, 1]);
  });
});

describe("a job that is lost", () => {
  test("fails its wait, and every wait on what it held, now or later", async () => {
    const [channel, group, held, free] = [
      new Channel(),
      new WaitGroup(1),
      new Mutex(),
      new Mutex(),
    ];
    const early = raised(channel.receive());
    const error = await failureOf(
      (held) => held.lock().then(() => process.exit(3)),
      held,
      free,
      channel,
      group,
    );
    expect(error).toEqual(new ThreadError("A worker thread died: it exited with status 3"));
    const later = [channel.send(1), group.wait(), held.lock()].map(raised);
    expect(await Promise.all([early, ...later])).toEqual(Array(4).fill(error));
    await Promise.all([1, 2].map(() => free.synchronize(() => sleep(0))));
  });

  test("fails a wait on another worker too, but not that worker's own end", async () => {
    const [channel, out] = [new Channel(), new Channel(1)];
    const other = new Isolated(
      "other",
      (channel, out) => channel.receive().catch((error) => out.send(error)),
      channel,
      out,
    );
    await failureOf(() => process.exit(), channel, other);
    await other.wait();
    expect(await out.receive()).toBeInstanceOf(ThreadError);
  });

  test("to a value that cannot be sent leaves no receiver waiting", async () => {
    const channel = new Channel();
    new Isolated("job", (channel) => channel.send(() => {}), channel);
    expect((await raised(channel.receive())).message).toBe(
      "Can't send a function to another thread",
    );
  });

  test("to an uncaught exception gives it as the cause", async () => {
    const error = await failureOf(() => new Promise(() => setImmediate(() => JSON.parse("{"))));
    expect([error.name, error.cause.name]).toEqual([
      "Fiber::ExecutionContext::ThreadError",
      "SyntaxError",
    ]);
  });

  test("in a pool is reported, and the pool goes on", () => {
    const { stdout, stderr } = program(`
      const [pool, out] = [new Parallel("pool", 1), new Channel()];
      pool.spawn({ name: "quitter" }, () => process.exit(2));
      pool.spawn((out) => out.send("next"), out);
      console.log(await out.receive());`);
    expect(stderr).toMatch(/^Unhandled exception in spawn\(name: quitter\): A worker thread died/);
    expect(stdout).toBe("next\n");
  });
});

describe("the process", () => {
  test("prints in order across threads, and loses nothing at exit", () => {
    const { stdout } = program(`
      STDOUT.print("before ");
      await new Isolated("job", () => {
        STDOUT.print("a ");
        console.log("b");
        for (let n = 0; n < 5000; n++) process.stdout.write("c\\n");
      }).wait();
      console.log("after");
      process.exit();`);
    expect(stdout).toBe(`before a b\n${"c\n".repeat(5000)}after\n`);
  });

  test("stays for a thread's pending work, and not for one that is blocked for good", () => {
    const result = program(`
      new Isolated("blocked", (channel) => channel.receive(), new Channel());
      new Isolated("busy", () => void setTimeout(() => console.log("late"), 100));`);
    expect(result).toEqual({ stdout: "late\n", stderr: "", status: 0 });
  });

  test("can load the package by require", () => {
    const { stdout } = node(
      "-e",
      `
      const { Channel, Isolated } = require("@crystal-ts/fiber");
      const out = new Channel();
      new Isolated("job", (out) => out.send("hello"), out);
      out.receive().then(console.log);`,
    );
    expect(stdout).toBe("hello\n");
  });

  test.each(["under-tsx.ts", "commonjs/under-tsx.ts"])("runs %s", (file) => {
    expect(node("--import=tsx", fixture(file))).toEqual({
      stdout: "hello module\n#<ArgumentError:named>\n",
      stderr: "",
      status: 0,
    });
  });
});
