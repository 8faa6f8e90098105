import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { STDERR } from "@crystal-ts/core/stdio";
import { Log } from "@crystal-ts/log";
import { onTestFinished, vi } from "vitest";

export const LEVELS = ["trace", "debug", "info", "notice", "warn", "error", "fatal"];

export const messageOnly = (entry, io) => io.print(entry.message);

export const messages = (backend) => backend.entries.map((entry) => entry.message);

export const numberedLines = (count) => Array.from({ length: count }, (_, n) => `${n}\n`).join("");

export function memoryLog(level = "trace") {
  const backend = new Log.MemoryBackend();
  return { log: new Log("app", backend, level), backend, entries: backend.entries };
}

/** A log whose backend calls `write`. */
export function logCalling(dispatcher, write) {
  class Custom extends Log.Backend {
    write = write;
  }
  return new Log("app", new Custom(dispatcher), "trace");
}

/** What the test writes to standard error from now on. */
export function captureReports() {
  const reports = [];
  const spy = vi.spyOn(STDERR, "write").mockImplementation((text) => reports.push(text));
  onTestFinished(() => spy.mockRestore());
  return reports;
}

export function scratchFile() {
  const folder = mkdtempSync(join(tmpdir(), "crystal-ts-log-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, "app.log");
}

/** Every package can be imported from here. */
export const PROGRAM_FOLDER = fileURLToPath(new URL("../../../test", import.meta.url));

/** Node's arguments for a program that has `fs`, `Log` and a `formatter` of bare messages. */
export function programArguments(body) {
  const source = `import fs from "node:fs";
    import { Log } from "@crystal-ts/log";
    const formatter = (entry, io) => io.print(entry.message);
    ${body}`;
  return ["--expose-gc", "--input-type=module", "--eval", source];
}

export function run(body, env = {}) {
  return spawnSync(process.execPath, programArguments(body), {
    cwd: PROGRAM_FOLDER,
    env,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
}
