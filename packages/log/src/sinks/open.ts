import type { PathLike } from "node:fs";
import { fileSystem, systemError } from "@crystal-ts/core/internal";
import { FileDescriptor } from "@crystal-ts/core/stdio";

/** Opens a file, making it if need be, so that each write goes straight to its end. */
export function openForAppend(path: PathLike, permissions: number | undefined): FileDescriptor {
  try {
    return new FileDescriptor(fileSystem().openSync(path, "a", permissions), { sync: true });
  } catch (error) {
    throw systemError(`Error opening file with mode 'a': '${path}'`, error);
  }
}
