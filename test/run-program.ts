// Runs a piece of JavaScript as a process of its own, for tests of what only a whole process shows.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll } from "vitest";

/** `RUNTIME=/path/to/bun` tries the programs on another runtime. */
const RUNTIME = process.env.RUNTIME ?? process.execPath;
const TIME_LIMIT = 60_000;

// Under `test/`, where the packages resolve.
const cache = join(import.meta.dirname, ".cache");
mkdirSync(cache, { recursive: true });

/** The programs' working directory. */
export const scratch = mkdtempSync(join(cache, "program-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

let count = 0;

/** Writes a file into `scratch`, and gives its path. */
export function file(content, name = `${count++}.mjs`) {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}

/** Starts `source`. With `shell`, that line runs instead, and calls the program `program`. */
export function start(source, { args = [], shell } = {}) {
  const command = [RUNTIME, file(source), ...args];
  const line = `runtime=$1 script=$2; program() { "$runtime" "$script" "$@"; }; ${shell}`;
  const [name, ...rest] = shell ? ["/bin/sh", "-c", line, "sh", ...command] : command;
  const child = spawn(name, rest, { cwd: scratch, timeout: TIME_LIMIT });
  const output = { stdout: [], stderr: [] };
  for (const [stream, chunks] of Object.entries(output)) {
    child[stream].on("data", (chunk) => chunks.push(chunk));
  }
  // A program may end without reading its input.
  child.stdin.on("error", () => {});
  const text = (stream) => Buffer.concat(output[stream]).toString();
  return {
    stdin: child.stdin,
    /** Resolves once standard output has `expected` in it. */
    async prints(expected) {
      while (!text("stdout").includes(expected)) await once(child.stdout, "data");
    },
    ended: once(child, "close").then(([code, signal]) => ({
      stdout: text("stdout"),
      stderr: text("stderr"),
      status: code ?? signal,
    })),
  };
}

/** Runs `source` to its end, and gives its `stdout`, `stderr` and `status`. */
export function run(source, { input = "", ...options } = {}) {
  const program = start(source, options);
  program.stdin.end(input);
  return program.ended;
}

/** The result of a program that prints `stdout` and nothing else. */
export function printing(stdout, status = 0) {
  return { stdout, stderr: "", status };
}
