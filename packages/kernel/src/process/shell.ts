import { Buffer } from "node:buffer";
import type { ChildProcess } from "node:child_process";
import {
  ArgumentError,
  decodeUtf8,
  inspect,
  isValidEncoding,
  NilAssertionError,
} from "@crystal-ts/core";
import { isPlainObject } from "@crystal-ts/core/internal";
import type { WaitOptions } from "@crystal-ts/fiber";
import { FiberLocal, waitFor } from "@crystal-ts/fiber/internal";
import { fileError } from "../file-errors.js";
import { checkNoNullByte } from "../null-byte.js";
import { commandScript, type Script, templateScript } from "./script.js";
import { signalNumber } from "./signal.js";
import { ProcessStatus } from "./status.js";

const SHELL = "/bin/sh";

/** The named arguments of `system`. */
export interface SystemOptions extends WaitOptions {
  /** The command's arguments, which the shell never interprets. */
  readonly args?: Iterable<string> | null | undefined;
}

const latest = /* @__PURE__ */ new FiberLocal<ProcessStatus>();

/**
 * Runs a shell command on this program's standard streams, and tells whether it exited with 0.
 * The shell never interprets `args`. They follow a command of one word, and any other command must
 * place them with `"${@}"`. An abort sends the shell `SIGTERM`.
 *
 * @crystal system
 * @example
 * await system("test", ["*", "=", "*"]); // => true
 */
export function system(
  command: string,
  args?: Iterable<string> | null,
  options?: WaitOptions,
): Promise<boolean>;
/**
 * The same, with any arguments among the options.
 * @crystal system
 */
export function system(command: string, options: SystemOptions): Promise<boolean>;
export async function system(
  command: string,
  second?: Iterable<string> | SystemOptions | null,
  third?: WaitOptions,
): Promise<boolean> {
  const [args, options] = isPlainObject(second) ? [second.args, second] : [second, third];
  if (typeof args === "string") throw new ArgumentError("Expected an array of arguments");
  const script = commandScript(command, (args ?? null) as Iterable<string> | null);
  return (await run(script, null, options)).isSuccess();
}

/**
 * Runs a shell command and gives its output. Each interpolated value is one word of plain text,
 * inside quotes too, and an array is one word an item.
 *
 * @crystal `
 * @example
 * await sh`echo ${"$HOME; *"}`; // => "$HOME; *\n"
 */
export function sh(template: TemplateStringsArray, ...values: unknown[]): Promise<string>;
/**
 * Runs a whole command held in a string, in which nothing is quoted for you.
 * @crystal `
 */
export function sh(command: string, options?: WaitOptions): Promise<string>;
export async function sh(
  command: TemplateStringsArray | string,
  ...rest: unknown[]
): Promise<string> {
  const output: Uint8Array[] = [];
  if (typeof command !== "string") await run(templateScript(command, rest), output);
  else await run(commandScript(command, null), output, rest[0] as WaitOptions | undefined);
  return decodeUtf8(Buffer.concat(output));
}

/**
 * How this fiber's latest `system` or `sh` ended. Raises `NilAssertionError` before the first.
 *
 * @crystal $?
 * @example
 * await sh`kill $$`;
 * lastStatus().exitSignalOrNull; // => Signal::TERM
 */
export function lastStatus(): ProcessStatus {
  const status = latest.get();
  if (status === undefined) throw new NilAssertionError();
  return status;
}

async function run(
  { text, args }: Script,
  output: Uint8Array[] | null,
  { signal }: WaitOptions = {},
): Promise<ProcessStatus> {
  for (const word of [text, ...args]) checkWord(word);
  signal?.throwIfAborted();
  let child: ChildProcess | undefined;
  try {
    child = process
      .getBuiltinModule("node:child_process")
      .spawn(SHELL, ["-c", text, "sh", ...args], {
        stdio: [0, output === null ? 1 : "pipe", 2],
      });
    child.stdout?.on("data", (chunk: Uint8Array) => output?.push(chunk));
    const status = await waitFor(endOf(child), signal);
    latest.set(status);
    return status;
  } catch (error) {
    child?.kill();
    child?.stdout?.destroy();
    throw fileError("Error executing process", SHELL, error);
  }
}

function endOf(child: ChildProcess): Promise<ProcessStatus> {
  return new Promise((resolve, reject) => {
    child.on("error", reject);
    child.on("close", (code, signal) =>
      resolve(signal ? new ProcessStatus(signalNumber(signal)) : ProcessStatus.get(code ?? 1)),
    );
  });
}

function checkWord(word: string): void {
  if (typeof word !== "string") throw new ArgumentError(`Expected a string, not ${inspect(word)}`);
  checkNoNullByte(word);
  // Node would put U+FFFD in its place, and so name another file.
  if (!isValidEncoding(word)) {
    throw new ArgumentError(`Can't pass invalid UTF-8 to a command: ${inspect(word)}`);
  }
}
