let loaded: typeof import("node:fs") | undefined;

/** `node:fs`. Importing it would also load its streams and promises, which takes milliseconds. */
export function fileSystem(): typeof import("node:fs") {
  loaded ??= process.getBuiltinModule("node:fs");
  return loaded;
}
