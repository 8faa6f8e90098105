// A function sent as text has left its imports behind, so its thread finds crystal-ts's by name.
import * as core from "@crystal-ts/core";
import { STDERR, STDOUT } from "@crystal-ts/core/stdio";
import { wiring } from "../../runtime/wiring.js";
import { requireFrom, resolveFrom, urlOfPath } from "./paths.js";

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

const found = /* @__PURE__ */ new Map<string, unknown>();

/** The export of this package or of core. */
export function ownExport(name: string): unknown {
  const scopes: Exports[] = [wiring.exports, core, { STDERR, STDOUT }];
  return scopes.find((scope) => Object.hasOwn(scope, name))?.[name];
}

/** The export of any installed crystal-ts package. */
export function anyExport(name: string): unknown {
  let value = found.get(name) ?? ownExport(name);
  for (const sibling of SIBLINGS) {
    const path = value === undefined ? locate(sibling, "index") : undefined;
    if (path !== undefined) value = requireFrom(import.meta.url)(path)[name];
  }
  found.set(name, value);
  return value;
}

/**
 * Under tsx, `require` compiles a second copy of an ES module, with its own classes and run queue.
 * This gives it the copies that are running.
 */
export async function pinSharedModules(): Promise<void> {
  const { cache, extensions } = requireFrom(import.meta.url);
  if (!(".ts" in extensions) || "bun" in process.versions) return;
  if ((locate("fiber", "index") ?? "") in cache) return;
  const paths = SHARED_MODULES.flatMap(([name, entry]) => locate(name, entry) ?? []);
  const modules = await Promise.all(
    paths.map((path) => import(/* @vite-ignore */ urlOfPath(path))),
  );
  for (const [index, id] of paths.entries()) {
    cache[id] ??= { id, filename: id, loaded: true, exports: modules[index] } as NodeJS.Module;
  }
}

/** Looks in the root package, then beside this one, then wherever Node would. */
function locate(name: string, entry: string): string | undefined {
  const specifier = entry === "index" ? `@crystal-ts/${name}` : `@crystal-ts/${name}/${entry}`;
  const places = [`../${name}/${entry}.js`, `../../${name}/dist/${entry}.js`, specifier];
  return places.map((place) => resolveFrom(import.meta.url, place)).find(Boolean);
}
