import { fileSystem } from "./file-system.js";

/** Whether `fd` is a terminal. `node:tty` is slow to load, so files and pipes are spared it. */
export function isTerminal(fd: number): boolean {
  try {
    if (!fileSystem().fstatSync(fd).isCharacterDevice()) return false;
  } catch {
    return false;
  }
  return process.getBuiltinModule("node:tty").isatty(fd);
}
