import { execFileSync } from "node:child_process";
import { EOL } from "node:os";
import { describe, expect, test } from "vitest";
import { file, inMain, printing, run, scratch, start } from "./programs.js";

describe("constants", () => {
  test("ARGV, PROGRAM_NAME and EOL", async () => {
    const source = "p(ARGV, PROGRAM_NAME === import.meta.filename); print(EOL);";
    expect(await run(source, { args: ["-x", "a b"] })).toEqual(
      printing(`["-x", "a b"]\ntrue\n${EOL}`),
    );
  });

  test("ARGV under node -e, where no script is named", () => {
    const source = `import("@crystal-ts/kernel").then(({ p, ARGV }) => p(ARGV))`;
    const stdout = execFileSync(process.execPath, ["-e", source, "a"], { cwd: scratch });
    expect(String(stdout)).toBe('["a"]\n');
  });
});

describe("ARGF", () => {
  const CAT = inMain("puts(await ARGF.getsToEnd());");

  test("reads the files in ARGV, or else standard input", async () => {
    const path = file("123");
    expect(await run(CAT, { args: [path, path], input: "no" })).toEqual(printing("123123\n"));
    expect(await run(CAT, { input: "hello\n" })).toEqual(printing("hello\n"));
    expect(await run(CAT, { shell: "program < /dev/null" })).toEqual(printing("\n"));
  });

  test("names a missing file", async () => {
    const { stderr, status } = await run(CAT, { args: ["unknown"] });
    expect([stderr.split("\n")[0], status]).toEqual([
      "Unhandled exception: Error opening file with mode 'r': 'unknown': No such file or directory (File::NotFoundError)",
      1,
    ]);
  });

  test("shares its place with STDIN", async () => {
    const source = `p(await gets(), await ARGF.gets(), ARGF.path, await readLine(), await gets());`;
    expect(await run(source, { input: "a\nb\nc" })).toEqual(printing('"a"\n"b"\n"-"\n"c"\nnil\n'));
  });

  test.each(["program big", "program < big", "cat big | program", "cat big | program /dev/stdin"])(
    "passes every line on in order: %s",
    async (shell) => {
      file(Array.from({ length: 300_000 }, (_, index) => `é${index}\r\n`).join(""), "big");
      const source = `let count = 0;
        for await (const line of ARGF.eachLine()) if (line !== "é" + count++) abort(line);
        puts(count);`;
      expect(await run(source, { shell })).toEqual(printing("300000\n"));
    },
  );

  test("a line that is kept does not keep the text around it in memory", async () => {
    file(`${"x".repeat(99)}\n`.repeat(100_000), "wide");
    const source = `const kept = []; let count = 0;
      await ARGF.eachLine((line) => count++ % 100 === 0 && kept.push(line));
      puts(kept.length);`;
    const shell = `NODE_OPTIONS=--max-old-space-size=32 program ${"wide ".repeat(10)}`;
    expect(await run(source, { shell })).toEqual(printing("10000\n"));
  });
});

describe("fibers", () => {
  test.each([
    "program two",
    "program < two",
    "{ cat two; : > sent; } | { until [ -e sent ]; do sleep 0.1; done; program; }",
  ])("do not run while there is input at hand: %s", async (shell) => {
    file("x\ny\n", "two");
    // The end of a pipe may come at any time, so it is not waited for.
    const source = inMain(
      `spawn(() => puts("fiber")); puts(await ARGF.gets(), await ARGF.gets());`,
    );
    expect(await run(source, { shell })).toEqual(printing("x\ny\n"));
  });

  test.each([undefined, "cat | program", "cat | program /dev/stdin"])(
    "run while a reader waits, and a character may arrive in pieces: %s",
    async (shell) => {
      const program = start(inMain(`spawn(() => puts("fiber")); await ARGF.eachLine(puts);`), {
        shell,
      });
      await program.prints("fiber");
      program.stdin.write(Buffer.from("a\n\xc3", "latin1"));
      await program.prints("a\n");
      program.stdin.end(Buffer.from("\xa9", "latin1"));
      expect(await program.ended).toEqual(printing("fiber\na\né\n"));
    },
  );

  test("still run after a child process has shared standard input", async () => {
    const program = start(
      inMain(`await gets(); await system("true"); spawn(() => puts("fiber")); p(await gets());`),
    );
    program.stdin.write("first\n");
    await program.prints("fiber");
    program.stdin.end();
    expect(await program.ended).toEqual(printing("fiber\nnil\n"));
  });

  test("that wait together each get a whole line", async () => {
    const program = start(
      `spawn(() => puts("waiting")); p(await Promise.all([gets(), gets(), gets()]));`,
    );
    await program.prints("waiting");
    program.stdin.end("a\nb\n");
    expect(await program.ended).toEqual(printing('waiting\n["a", "b", nil]\n'));
  });
});

describe("with standard input left open", () => {
  test("a program without main ends once it has read enough", async () => {
    const program = start(`spawn(() => puts("waiting")); puts(await gets());`);
    await program.prints("waiting");
    program.stdin.write("a\nb\n");
    expect(await program.ended).toEqual(printing("waiting\na\n"));
  });

  test("main ends although a fiber is waiting to read", async () => {
    const program = start(inMain(`spawn(gets); await sleep(0.01); puts("done");`));
    expect(await program.ended).toEqual(printing("done\n"));
  });

  test("what comes after a read is left for a child process", async () => {
    const program = start(
      `spawn(() => puts("waiting")); await gets(); await system("echo child; sleep 0.2; cat");`,
    );
    await program.prints("waiting");
    program.stdin.write("mine\n");
    await program.prints("child");
    program.stdin.end("theirs\n");
    expect(await program.ended).toEqual(printing("waiting\nchild\ntheirs\n"));
  });

  test("an aborted read takes nothing", async () => {
    const program = start(
      inMain(`await STDIN.readByte();
        await gets({ signal: AbortSignal.timeout(20) }).catch((error) => puts(error.name));
        puts(await gets());`),
    );
    program.stdin.write("-half");
    await program.prints("TimeoutError");
    program.stdin.write(" and half\n");
    expect(await program.ended).toEqual(printing("TimeoutError\nhalf and half\n"));
  });

  test("closing STDIN wakes a reader with an error", async () => {
    const program = start(
      `p(STDIN, STDIN.isTty()); spawn(() => STDIN.close()); await gets().catch(p); p(STDIN);`,
    );
    expect(await program.ended).toEqual(
      printing(
        "#<IO::FileDescriptor: fd=0>\nfalse\n#<IO::Error:Closed stream>\n#<IO::FileDescriptor:(closed)>\n",
      ),
    );
  });
});

test("a worker thread can read standard input", async () => {
  const source = `if (isMainThread) new Worker(new URL(import.meta.url)); else puts(await gets());`;
  expect(await run(source, { input: "a\n" })).toEqual(printing("a\n"));
});
