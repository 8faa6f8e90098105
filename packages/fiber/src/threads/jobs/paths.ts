// Node's modules are fetched on use, since most programs start no thread.

export function requireFrom(file: string): NodeJS.Require {
  return process.getBuiltinModule("node:module").createRequire(file);
}

export function urlOfPath(path: string): string {
  return process.getBuiltinModule("node:url").pathToFileURL(path).href;
}
