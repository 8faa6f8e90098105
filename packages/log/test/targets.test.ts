import { once } from "node:events";
import fs, { createWriteStream, readFileSync, renameSync, writeFileSync } from "node:fs";
import { PassThrough, Writable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { finished } from "node:stream/promises";
import { createGzip, gunzipSync } from "node:zlib";
import { decodeUtf8, IO } from "@crystal-ts/core";
import { STDOUT } from "@crystal-ts/core/stdio";
import { Log } from "@crystal-ts/log";
import { describe, expect, test, vi } from "vitest";
import { captureReports, messageOnly, scratchFile } from "./support.js";

const logTo = (io, dispatcher = "sync") =>
  new Log("", new Log.IOBackend(io, { formatter: messageOnly, dispatcher }), "info");
const read = (path) => readFileSync(path, "utf8");

describe("IOBackend", () => {
  test("has Crystal's defaults, which can be changed", () => {
    const backend = new Log.IOBackend();
    expect([backend.io, backend.formatter]).toEqual([STDOUT, Log.ShortFormat]);
    expect(backend.dispatcher).toBeInstanceOf(Log.AsyncDispatcher);
    backend.io = new IO.Memory();
    backend.formatter = messageOnly;
    const entry = new Log.Entry("", "info", "up", {}, null);
    backend.write(entry);
    backend.format(entry);
    expect(backend.io.toString()).toBe("up\nup");
    expect(() => new Log.IOBackend("app.log")).toThrow("must have a write method");
  });

  test("writes each entry whole, and flushes", async () => {
    const calls = [];
    const log = logTo(
      { write: (text) => calls.push(text), flush: () => calls.push("flush") },
      "async",
    );
    log.info("a");
    log.info("b");
    await Log.flush();
    expect(calls).toEqual(["a\n", "flush", "b\n", "flush"]);
  });

  test("leaves no half line when the formatter fails", () => {
    const log = logTo(new IO.Memory());
    log.backend.formatter = (entry, io) => io.print(entry.message, " ").print(entry.data.get("id"));
    expect(() => log.info("bad")).toThrow("Missing metadata key");
    log.info((log) => log.emit("good", { id: 1 }));
    expect(log.backend.io.toString()).toBe("good 1\n");
  });

  test("uses a subclass's format", async () => {
    class Marked extends Log.IOBackend {
      format(entry) {
        this.io.write("> ");
        super.format(entry);
      }
    }
    const path = scratchFile();
    const stream = createWriteStream(path);
    const log = new Log("", new Marked(stream, { formatter: messageOnly }), "info");
    log.info("a");
    log.info("b");
    await Log.flush();
    await finished(stream.end());
    expect(read(path)).toBe("> a\n> b\n");
  });

  test("lets a spy on process.stdout see its lines", () => {
    const spy = vi.spyOn(process.stdout, "write").mockImplementation(() => true);
    logTo(process.stdout).info("seen");
    const { calls } = spy.mock;
    spy.mockRestore();
    expect(calls).toEqual([["seen\n"]]);
  });
});

describe("a stream", () => {
  test.each(["sync", "async"])("gets what %s dispatched before its end", async (mode) => {
    const gzip = createGzip();
    logTo(gzip, mode).info("packed");
    gzip.end();
    expect(gunzipSync(await buffer(gzip)).toString()).toBe("packed\n");
  });

  test("gets invalid bytes as they were", () => {
    const stream = new PassThrough();
    logTo(stream).info(decodeUtf8(Uint8Array.of(97, 255)));
    expect([...stream.read()]).toEqual([97, 255, 10]);
  });

  test("that fails is reported, and then counts as closed", async () => {
    const reports = captureReports();
    const stream = new Writable({ write: (_, __, done) => done(new Error("peer left")) });
    const log = logTo(stream);
    log.info("a");
    await new Promise((resolve) => stream.on("close", resolve));
    expect(() => log.info("b")).toThrow(new IO.Error("Closed stream"));
    expect(reports).toEqual([expect.stringContaining("peer left")]);
  });
});

describe.each(["sync", "async"])("a file stream under %s", (mode) => {
  test.each([
    ["w", "header\na\n"],
    ["a", "old text\nheader\na\n"],
  ])("with flags %s keeps the order of its own writes", async (flags, expected) => {
    const path = scratchFile();
    writeFileSync(path, "old text\n");
    const stream = createWriteStream(path, { flags });
    stream.write("header\n");
    logTo(stream, mode).info("a");
    await finished(stream.end());
    expect(read(path)).toBe(expected);
  });

  test("that is open gets entries up to its end", async () => {
    const path = scratchFile();
    const stream = createWriteStream(path);
    await once(stream, "ready");
    const log = logTo(stream, mode);
    log.info("a");
    await finished(stream.end());
    expect(read(path)).toBe("a\n");
  });

  test("leaves alone a file that its flags refuse", async () => {
    captureReports();
    const path = scratchFile();
    writeFileSync(path, "old\n");
    const stream = createWriteStream(path, { flags: "wx" });
    logTo(stream, mode).info("a");
    await Log.flush();
    await expect(finished(stream)).rejects.toThrow("EEXIST");
    expect(read(path)).toBe("old\n");
  });

  test("writes through a file system of its own", async () => {
    const write = vi.fn(fs.write);
    const stream = createWriteStream(scratchFile(), { fs: { ...fs, write, writev: undefined } });
    logTo(stream, mode).info("a");
    await Log.flush();
    await finished(stream.end());
    expect(write.mock.calls.map((args) => String(args[1]))).toEqual(["a\n"]);
  });
});

describe("FileBackend", () => {
  test("appends before the call returns, and follows a rotation", () => {
    const path = scratchFile();
    writeFileSync(path, "old\n");
    const backend = new Log.FileBackend(path, { formatter: messageOnly });
    const log = new Log("", backend, "info");
    log.info("a");
    renameSync(path, `${path}.1`);
    backend.reopen();
    log.info("b");
    expect([read(`${path}.1`), read(path)]).toEqual(["old\na\n", "b\n"]);
    backend.close();
    expect(() => log.info("c")).toThrow("Closed stream");
  });

  test("names the file that it cannot open", () => {
    const path = `${scratchFile()}/inner.log`;
    expect(() => new Log.FileBackend(path)).toThrow(
      `Error opening file with mode 'a': '${path}': No such file or directory`,
    );
  });
});
