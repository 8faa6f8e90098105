// A function sent as text has left its imports behind, so its thread finds crystal-ts's by name.
import * as core from "@crystal-ts/core";
import { STDERR, STDOUT } from "@crystal-ts/core/stdio";
import { wiring } from "../../runtime/wiring.js";
import { requireFrom, resolveFrom } from "./paths.js";

/** Not dependencies: one is loaded only if it is installed, and a job uses a name not yet found. */
const SIBLINGS = [
  ...["kernel", "time", "log", "sprintf", "char", "namedtuple", "uri", "regex-matchdata"],
  ...["addrinfo", "scheduler"],
];

const SHARED_MODULES = [
  ["core", "index"],
  ["core", "internal"],
  ["core", "stdio"],
  ["fiber", "index"],
  ["fiber", "internal"],
] as const;

type Exports = Readonly<Record<string, unknown>>;

const packages = /* @__PURE__ */ new Map<string, Exports>();

/** The export of this package or of core. */
export function ownExport(name: string): unknown {
  const scopes: Exports[] = [wiring.exports, core, { STDERR, STDOUT }];
  return scopes.find((scope) => Object.hasOwn(scope, name))?.[name];
}

/** Empty for a package that is not installed. */
export function packageExports(name: string): Exports {
  if (!packages.has(name)) {
    const path = locate(name, "index");
    packages.set(name, path === undefined ? {} : load(path));
  }
  return packages.get(name) as Exports;
}

/** The export of any installed crystal-ts package. */
export function anyExport(name: string): unknown {
  let value = ownExport(name);
  for (const sibling of SIBLINGS) value ??= packageExports(sibling)[name];
  return value;
}

/** Makes a CommonJS job that tsx compiles share this thread's classes and run queue. */
export function pinSharedModules(): void {
  for (const [name, entry] of SHARED_MODULES) {
    const path = locate(name, entry);
    if (path !== undefined) load(path);
  }
}

/** `require`, but giving the copy that `import` gives. tsx's hook would compile a second one. */
function load(path: string): Exports {
  const require = requireFrom(import.meta.url);
  const isHooked = ".ts" in require.extensions && !("bun" in process.versions);
  const isCommonJs = require("node:url").fileURLToPath(import.meta.url) in require.cache;
  if (isHooked && !isCommonJs && !(path in require.cache)) {
    const module = new (require("node:module"))(path);
    module._compile(require("node:fs").readFileSync(path, "utf8"), path);
    require.cache[path] = Object.assign(module, { filename: path, loaded: true });
  }
  return require(path);
}

/** Looks in the root package, then beside this one, then wherever Node would. */
function locate(name: string, entry: string): string | undefined {
  const specifier = entry === "index" ? `@crystal-ts/${name}` : `@crystal-ts/${name}/${entry}`;
  const places = [`../${name}/${entry}.js`, `../../${name}/dist/${entry}.js`, specifier];
  return places.map((place) => resolveFrom(import.meta.url, place)).find(Boolean);
}
