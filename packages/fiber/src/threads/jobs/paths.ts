// Node's modules are fetched on use, since most programs start no thread.

export function requireFrom(file: string): NodeJS.Require {
  return process.getBuiltinModule("node:module").createRequire(file);
}

export function urlOfPath(path: string): string {
  return process.getBuiltinModule("node:url").pathToFileURL(path).href;
}

/** The path that `require(specifier)` would load in `file`, if there is one. */
export function resolveFrom(file: string, specifier: string): string | undefined {
  try {
    return requireFrom(file).resolve(specifier);
  } catch {
    return undefined;
  }
}
