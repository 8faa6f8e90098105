import { ArgumentError, inspect } from "@crystal-ts/core";
import type { Job } from "../../contexts/order.js";
import { ThreadError } from "../thread-error.js";
import { compileJob } from "./compile.js";
import { importJob, isImporting } from "./import-job.js";
import { urlOfPath } from "./paths.js";

/** A job in the form that crosses threads. */
export type JobDescription =
  { readonly source: string } | { readonly url: string; readonly name: string };

const descriptions = /* @__PURE__ */ new WeakMap<object, JobDescription>();

/**
 * A job that is the export `name` of a module, which the thread that runs it imports. Give the
 * export's type, as in `moduleJob<typeof work>(…)`, to have the arguments checked.
 *
 * @example
 * const stat = moduleJob<(path: string) => void>("node:fs", "statSync");
 * const checker = new Isolated("checker", stat, "/no/such/file");
 * await checker.wait().catch((error) => error.code); // => "ENOENT"
 */
export function moduleJob<Export extends (...args: never[]) => unknown = Job<unknown[]>>(
  module: URL | string,
  name: string = "default",
): Job<Parameters<Export>> {
  const url = urlOf(module);
  const job: Job<unknown[]> = async (...args) => (await importJob(url, name))(...args);
  descriptions.set(job, { url, name });
  return job;
}

function urlOf(module: URL | string): string {
  if (typeof module === "string" && process.getBuiltinModule("node:path").isAbsolute(module)) {
    return urlOfPath(module);
  }
  if (URL.canParse(String(module))) return String(module);
  const example = 'new URL("./job.js", import.meta.url)';
  throw new ArgumentError(`Expected an absolute path or ${example}, not ${inspect(module)}`);
}

export function describeJob(job: Job<unknown[]>): JobDescription {
  const description = descriptions.get(job) ?? { source: Function.prototype.toString.call(job) };
  if ("source" in description && /\{\s*\[native code\]\s*\}$/.test(description.source)) {
    throw new ThreadError("Can't send a bound or built-in function to another thread");
  }
  if ("url" in description && isImporting(description.url)) {
    const advice = "keep the job in a module that does not start it";
    throw new ThreadError(`${description.url} starts itself each time it is loaded: ${advice}`);
  }
  return description;
}

export async function loadJob(description: JobDescription): Promise<Job<unknown[]>> {
  if ("source" in description) return compileJob(description.source);
  return await importJob(description.url, description.name);
}
