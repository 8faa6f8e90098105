import type { Job } from "../../contexts/order.js";
import { ThreadError } from "../thread-error.js";
import { anyExport, ownExport } from "./library.js";

/** A name that is no property. A `\p{…}` class would cost milliseconds at every import. */
const WORD = /(?<![\w$]|[^.]\.)[A-Za-z$_][\w$]*/g;
/** What vitest, esbuild and tsc call an imported module, whose names they write as members. */
const MODULE_ALIAS = /^(__vi(te_ssr)?_import_\d+__|import_\w+|\w+_\d+)$/;
/** A test for a global that may be missing. */
const PROBE = /\btypeof (\w+) ?[!=]==? ?["']undefined["']/g;
const MOST_CACHED = 256;

/** What compilers call from inside a function, and define outside it. */
const HELPERS: Readonly<Record<string, unknown>> = {
  __name: (target: object, value: string) =>
    Object.defineProperty(target, "name", { value, configurable: true }),
  __vite_ssr_dynamic_import__: (specifier: string) => import(/* @vite-ignore */ specifier),
};

const cache = /* @__PURE__ */ new Map<string, Job<unknown[]>>();

/** Makes a function from its text. Using a variable that it had captured raises `ThreadError`. */
export function compileJob(source: string): Job<unknown[]> {
  const job = cache.get(source) ?? evaluate(source);
  if (cache.size >= MOST_CACHED) cache.clear();
  cache.set(source, job);
  return job;
}

function evaluate(source: string): Job<unknown[]> {
  // Names found through `with` are slow, so all that are known now become parameters.
  const known = new Map<string, unknown>();
  for (const word of new Set(source.match(WORD))) {
    const own = ownExport(word);
    if (own !== undefined && looksImported(word, source)) known.set(word, own);
    else if (word in globalThis && word !== "eval") known.set(word, Reflect.get(globalThis, word));
    else if (Object.hasOwn(HELPERS, word)) known.set(word, HELPERS[word]);
  }
  const bind = (expression: string): Job<unknown[]> => {
    const inner = `function (${[...known.keys()]}) { "use strict"; return ${expression}; }`;
    const outer = new Function("scope", `with (scope) return ${inner};`);
    return outer(outerScope(source)).apply(
      lookUp(() => captured("this")),
      [...known.values()],
    );
  };
  try {
    return bind(`(${source}\n)`);
  } catch (cause) {
    try {
      return bind(`Object.values({ ${source}\n})[0]`);
    } catch {
      const problem = `Can't run this function on another thread (${(cause as Error).message})`;
      throw new ThreadError(`${problem}: use moduleJob`, { cause });
    }
  }
}

/** `seconds(1)` and `Channel` are the library's. The `seconds` of `seconds * 1000` is the user's. */
function looksImported(name: string, source: string): boolean {
  return (
    /^[A-Z]/.test(name) || (/^\w+$/.test(name) && new RegExp(`\\b${name}\\s*[(\`]`).test(source))
  );
}

/** Stands for every variable that the function does not declare. */
function outerScope(source: string): object {
  const library = lookUp((name) => anyExport(name) ?? captured(name));
  const resolved = new Map<string, unknown>();
  const resolve = (name: string): unknown => {
    if (MODULE_ALIAS.test(name) && source.includes(`${name}.`)) return library;
    return (looksImported(name, source) ? anyExport(name) : undefined) ?? captured(name);
  };
  const probed = Array.from(source.matchAll(PROBE), ([, name]) => name);
  return lookUp(
    (name) => resolved.get(name) ?? resolved.set(name, resolve(name)).get(name),
    (name) => !(name in globalThis || probed.includes(name)),
  );
}

function lookUp(get: (name: string) => unknown, has?: (name: string) => boolean): object {
  return new Proxy(
    {},
    {
      has: (_, name) => typeof name === "string" && (has?.(name) ?? false),
      get: (_, name) => (typeof name === "string" ? get(name) : undefined),
      set: (_, name) => captured(String(name)),
    },
  );
}

function captured(name: string): never {
  throw new ThreadError(
    `The job uses \`${name}\` from outside itself, but a closure can't cross threads: ` +
      "pass the value as an argument, or export the job from a module and use moduleJob",
  );
}
