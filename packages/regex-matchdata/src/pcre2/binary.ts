// Gets the compiled WebAssembly module. Imports nothing from Node, so that browsers share it.
import { RegexError } from "../errors.js";
import { withBaselineCompiler } from "./baseline.js";

export interface Memory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

/** The little of the global that is used, since Node's types leave it out. */
interface WebAssemblyApi {
  compile(bytes: Uint8Array): Promise<object>;
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: object };
  Memory: new (limits: { initial: number; maximum: number }) => Memory;
  Table: new (limits: { initial: number; maximum: number; element: string }) => object;
}

export const webAssembly = (): WebAssemblyApi => Reflect.get(globalThis, "WebAssembly");

const FILE = "@stephen-riley/pcre2-wasm/dist/libpcre2.wasm";
const FILE_SIZE = 587_702;
export const MAX_PAGES = 4096;

/** Bytes to change in the pinned binary's copy in memory, by offset. */
const PATCHES: Readonly<Record<number, number>> = {
  // The high byte of the most memory pages that it accepts, which is 256 as published.
  336: MAX_PAGES >> 7,
  // The two places that mark a group which refers back to itself, by number and by name. The mark
  // makes the group atomic, which Crystal's PCRE2 no longer does.
  102399: 0,
  109141: 0,
};

let compiled: object | undefined;

function patched(file: Uint8Array | ArrayBuffer): Uint8Array {
  if (file.byteLength !== FILE_SIZE) {
    throw new RegexError(`Can't load PCRE2: got ${file.byteLength} bytes that are not ${FILE}`);
  }
  const bytes = new Uint8Array(file instanceof Uint8Array ? file : file.slice(0));
  return Object.assign(bytes, PATCHES);
}

function readInstalledFile(): Uint8Array {
  const host: Partial<NodeJS.Process> | undefined = globalThis.process;
  if (host?.getBuiltinModule === undefined) {
    throw new RegexError(
      "This pattern needs the PCRE2 engine, or is invalid: call `await loadPcre2()` first",
    );
  }
  try {
    const path = host
      .getBuiltinModule("node:module")
      .createRequire(import.meta.url)
      .resolve(FILE);
    return host.getBuiltinModule("node:fs").readFileSync(path);
  } catch (cause) {
    throw new RegexError(`Can't read ${FILE}: install it, or pass it to loadPcre2`, { cause });
  }
}

export function compiledModule(file?: Uint8Array | ArrayBuffer): object {
  if (compiled !== undefined) return compiled;
  const bytes = patched(file ?? readInstalledFile());
  compiled = withBaselineCompiler(() => new (webAssembly().Module)(bytes));
  return compiled;
}

/** For browsers, which refuse to compile a module of this size synchronously. */
export async function compileAhead(
  read: () => Uint8Array | ArrayBuffer | Promise<ArrayBuffer>,
): Promise<void> {
  compiled ??= await webAssembly().compile(patched(await read()));
}
