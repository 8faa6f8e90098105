import { Buffer } from "node:buffer";
import { encodeUtf8, isValidEncoding } from "@crystal-ts/core";
import { fileSystem, isTerminal, systemError } from "@crystal-ts/core/internal";
import { fileError } from "../file-errors.js";
import { checkNoNullByte } from "../null-byte.js";
import { FileSource } from "./file-source.js";
import type { Source } from "./source.js";
import { StreamSource } from "./stream-source.js";

export function openStandardInput(name: string): Source {
  // A worker's `process.stdin` is not connected to the descriptor.
  const { isMainThread } = process.getBuiltinModule("node:worker_threads");
  try {
    const info = fileSystem().fstatSync(0);
    const mayWait = info.isFIFO() || info.isSocket() || isTerminal(0);
    return mayWait && isMainThread
      ? new StreamSource(process.stdin, 0, name)
      : new FileSource(0, name);
  } catch (error) {
    throw systemError(`read (${name})`, error);
  }
}

export function openFile(path: string): Source {
  checkNoNullByte(path);
  try {
    const fd = fileSystem().openSync(
      isValidEncoding(path) ? path : Buffer.from(encodeUtf8(path)),
      "r",
    );
    // Bun cannot make a socket of a descriptor.
    if (!fileSystem().fstatSync(fd).isFIFO() || process.versions.bun)
      return new FileSource(fd, path);
    const { Socket } = process.getBuiltinModule("node:net");
    const options = { fd, readable: true, writable: false, manualStart: true };
    return new StreamSource(new Socket(options), fd, path);
  } catch (error) {
    throw fileError("Error opening file with mode 'r'", path, error);
  }
}
