// A function sent as text has left its imports behind, so its thread finds crystal-ts's by name.
import * as core from "@crystal-ts/core";
import { STDERR, STDOUT } from "@crystal-ts/core/stdio";
import { wiring } from "../../runtime/wiring.js";
import { requireFrom } from "./paths.js";

/** Not dependencies: one is loaded only if it is installed, and a job uses a name not yet found. */
const SIBLINGS = [
  ...["kernel", "time", "log", "sprintf", "char", "namedtuple", "uri", "regex-matchdata"],
  ...["addrinfo", "scheduler"],
];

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
  for (const sibling of SIBLINGS) value ??= requirePackage(sibling, "index")?.[name];
  found.set(name, value);
  return value;
}

/** Puts the modules that hold state in `require`'s cache, lest tsx compile a second copy. */
export function pinSharedModules(): void {
  for (const entry of ["index", "internal", "stdio"]) requirePackage("core", entry);
  for (const entry of ["index", "internal"]) requirePackage("fiber", entry);
}

function requirePackage(name: string, entry: string): Exports | undefined {
  const require = requireFrom(import.meta.url);
  const places = [
    `../${name}/${entry}.js`,
    `../../${name}/dist/${entry}.js`,
    entry === "index" ? `@crystal-ts/${name}` : `@crystal-ts/${name}/${entry}`,
  ];
  const place = places.find((each) => {
    try {
      return require.resolve(each);
    } catch {
      return false;
    }
  });
  return place === undefined ? undefined : require(place);
}
