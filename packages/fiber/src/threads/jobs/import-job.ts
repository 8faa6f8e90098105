import type { Job } from "../../contexts/order.js";
import { wiring } from "../../runtime/wiring.js";
import { ThreadError } from "../thread-error.js";
import { pinSharedModules } from "./library.js";
import { requireFrom, resolveFrom, urlOfPath } from "./paths.js";

const TYPESCRIPT = /\.[cm]?tsx?$/;

const importing = /* @__PURE__ */ new Set<string>();
let tsx: Promise<void> | undefined;

/** Whether a worker is in the middle of running the top level of this module. */
export function isImporting(url: string): boolean {
  return wiring.home !== undefined && importing.has(url);
}

export async function importJob(url: string, name: string): Promise<Job<unknown[]>> {
  const exports = await importModule(url);
  // Node finds only some of a CommonJS module's names. The rest are under `default`.
  const job = [exports[name], (exports.default as typeof exports | undefined)?.[name]].find(
    (found) => typeof found === "function",
  );
  if (job === undefined) throw new ThreadError(`${url} exports no function called ${name}`);
  return job as Job<unknown[]>;
}

async function importModule(url: string): Promise<Record<string, unknown>> {
  importing.add(url);
  try {
    const source = sourceOf(url);
    if (wiring.home !== undefined && TYPESCRIPT.test(source)) await enableTypeScript(source);
    return await import(/* @vite-ignore */ source);
  } catch (cause) {
    if (cause instanceof ThreadError) throw cause;
    const { code, message } = Object(cause) as NodeJS.ErrnoException;
    const reason =
      code === "ERR_UNKNOWN_FILE_EXTENSION" && TYPESCRIPT.test(sourceOf(url))
        ? "this version of Node needs the package tsx to load TypeScript"
        : (message ?? String(cause));
    throw new ThreadError(`Can't load the job's module ${url}: ${reason}`, { cause });
  } finally {
    importing.delete(url);
  }
}

/** As in an `import`, `job.js` means `job.ts` until it has been compiled. */
function sourceOf(url: string): string {
  if (!url.startsWith("file:")) return url;
  const { existsSync } = process.getBuiltinModule("node:fs");
  const typescript = url.replace(/\.([cm]?)js$/, ".$1ts");
  return !existsSync(new URL(url)) && existsSync(new URL(typescript)) ? typescript : url;
}

/** A worker inherits no module hooks. Where there is no tsx, the runtime may still cope alone. */
async function enableTypeScript(url: string): Promise<void> {
  const manifest = tsx || "bun" in process.versions ? undefined : findTsx(url);
  if (manifest !== undefined) tsx = registerTsx(manifest);
  await tsx;
}

/** The package.json of the tsx that runs the program, or else of one that the module can reach. */
function findTsx(url: string): string | undefined {
  const running = process.execArgv.find((flag) => /tsx[\\/]dist[\\/]loader\.mjs$/.test(flag));
  return resolveFrom(running?.replace(/^--import=/, "") ?? url, "tsx/package.json");
}

async function registerTsx(manifest: string): Promise<void> {
  const require = requireFrom(manifest);
  // The CommonJS build of tsx's API for ES modules cannot find its own hooks.
  const api = require.resolve("tsx/esm/api").replace(/\.cjs$/, ".mjs");
  (await import(/* @vite-ignore */ urlOfPath(api))).register();
  require("tsx/cjs/api").register();
  pinSharedModules();
}
