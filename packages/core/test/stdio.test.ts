import { existsSync, openSync, readFileSync } from "node:fs";
import { ArgumentError, IO } from "@crystal-ts/core";
import { FileDescriptor, STDERR, STDOUT } from "@crystal-ts/core/stdio";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { file, printing, run } from "../../../test/run-program.js";

const IMPORTS = `import { FileDescriptor, STDERR, STDOUT } from "@crystal-ts/core/stdio";`;

function open(options) {
  const path = file("");
  const io = new FileDescriptor(openSync(path, "w"), options);
  return { io, path, written: () => readFileSync(path, "latin1") };
}

describe("FileDescriptor", () => {
  test("holds output back until a flush or a close", () => {
    const { io, written } = open();
    io.puts("one");
    expect(written()).toBe("");
    expect(io.flush()).toBe(io);
    io.writeByte(0x41);
    expect(written()).toBe("one\n");
    io.close();
    expect(written()).toBe("one\nA");
  });

  test("with flushOnNewline, writes finished lines only", () => {
    const { io, written } = open({ flushOnNewline: true });
    io.print("a", "b\nc");
    expect(written()).toBe("ab\n");
    io.write(Uint8Array.of(10, 100));
    expect(written()).toBe("ab\nc\n");
    expect([io.isFlushOnNewline(), io.isSync(), io.isTty()]).toEqual([true, false, false]);
    io.close();
  });

  test("turning sync on flushes, and then nothing is held", () => {
    const { io, written } = open();
    io.print("a");
    io.sync = true;
    expect(written()).toBe("a");
    io.print("b");
    expect(written()).toBe("ab");
    io.close();
  });

  test("puts invalid bytes back", () => {
    const { io, written } = open({ sync: true });
    io.write("é\udcff");
    expect(written()).toBe("\xc3\xa9\xff");
    io.close();
  });

  test("writes every byte in order, however it buffers", () => {
    const text = fc.string({ unit: fc.constantFrom("a", "\n", "é", "€", "😀") });
    const chunks = fc.array(fc.oneof(text, fc.uint8Array()));
    const property = fc.property(chunks, fc.nat(40), fc.boolean(), (all, size, flushOnNewline) => {
      const { io, path } = open({ flushOnNewline });
      io.bufferSize = size;
      for (const chunk of all) io.write(chunk);
      io.close();
      expect(readFileSync(path)).toEqual(Buffer.concat(all.map((chunk) => Buffer.from(chunk))));
    });
    fc.assert(property, { seed: 1 });
  });

  test("refuses a buffer size that is invalid or comes too late", () => {
    const { io } = open();
    expect(() => Object.assign(io, { bufferSize: -1 })).toThrow(ArgumentError);
    io.print("a");
    expect(() => Object.assign(io, { bufferSize: 1 })).toThrow("Cannot change buffer_size");
    io.close();
  });

  test("once closed, says so and refuses writes", () => {
    const { io } = open();
    io.close();
    io.close();
    expect([io.isClosed(), io.inspect()]).toEqual([true, "#<IO::FileDescriptor:(closed)>"]);
    expect(() => io.puts()).toThrow(new IO.Error("Closed stream"));
  });

  test.runIf(existsSync("/dev/full"))("names the system's reason for a failure", () => {
    const io = new FileDescriptor(openSync("/dev/full", "w"));
    io.print("a");
    expect(() => io.close()).toThrow(
      /^write \(#<IO::FileDescriptor:0x\w+>\): No space left on device$/,
    );
  });
});

describe("the standard streams", () => {
  test("are descriptors 1 and 2, flushed by line", () => {
    expect([STDOUT.inspect(), STDERR.fd]).toEqual(["#<IO::FileDescriptor: fd=1>", 2]);
    expect([STDOUT.flushOnNewline, STDERR.flushOnNewline]).toEqual([true, true]);
  });

  test.each([
    ["by itself", "", 0],
    ["by process.exit", "process.exit(4)", 4],
    ["by an exception", "throw new Error()", 1],
  ])("lose nothing when the process ends %s", async (_, ending, status) => {
    const source = `${IMPORTS} process.on("exit", () => STDOUT.print("b")); STDOUT.print("a");`;
    expect(await run(source + ending)).toMatchObject({ stdout: "ab", status });
  });

  test("wait for a slow pipe that Node has made non-blocking", async () => {
    const source = `${IMPORTS} process.stdout; STDOUT.print("é".repeat(1e6)); process.exit();`;
    const shell = "program | { sleep 1; wc -c | tr -d ' '; }";
    expect(await run(source, { shell })).toEqual(printing("2000000\n"));
  });

  test("end the program quietly when the reader goes away", async () => {
    const shell = `{ program; echo "status $?" >&2; } | head -n 1`;
    const result = await run(`${IMPORTS} for (;;) STDOUT.puts("y");`, { shell });
    expect(result).toMatchObject({ stdout: "y\n", stderr: "status 1\n" });
  });

  test("hold nothing back in a worker, which may be stopped without notice", async () => {
    const source = `${IMPORTS}
      import { isMainThread, parentPort, Worker } from "node:worker_threads";
      if (isMainThread) new Worker(new URL(import.meta.url)).on("message", () => process.exit());
      else {
        STDOUT.print("no newline");
        parentPort.postMessage(null);
        setInterval(() => {}, 1000);
      }`;
    expect(await run(source)).toEqual(printing("no newline"));
  });
});
