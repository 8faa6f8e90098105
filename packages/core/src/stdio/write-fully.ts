import { Buffer } from "node:buffer";
import { blockFor } from "./block.js";
import { fileSystem } from "./file-system.js";
import { errorCode } from "./system-error.js";

const FIRST_PAUSE_MS = 0.05;
const LONGEST_PAUSE_MS = 20;

/** Blocks until the system has taken all of `data`. Text must have no lone surrogates. */
export function writeFully(fd: number, data: string | Uint8Array): void {
  let written = tryWrite(fd, data);
  if (written === (typeof data === "string" ? Buffer.byteLength(data) : data.length)) return;

  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let pause = FIRST_PAUSE_MS; written < bytes.length; ) {
    const count = tryWrite(fd, bytes.subarray(written));
    written += count;
    if (count === 0) blockFor(pause);
    pause = count === 0 ? Math.min(pause * 2, LONGEST_PAUSE_MS) : FIRST_PAUSE_MS;
  }
}

/** Node makes a pipe non-blocking once `process.stdout` is touched, so a full one takes nothing. */
function tryWrite(fd: number, data: string | Uint8Array): number {
  try {
    return typeof data === "string"
      ? fileSystem().writeSync(fd, data)
      : fileSystem().writeSync(fd, data, 0, data.length);
  } catch (error) {
    if (errorCode(error) === "EAGAIN") return 0;
    throw error;
  }
}
