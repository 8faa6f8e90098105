import { FileDescriptor } from "./file-descriptor.js";

/**
 * Standard output. A terminal gets each write at once, and anything else each finished line. When
 * the reader of a pipe goes away, the next write ends the program quietly, with status 1.
 *
 * @crystal STDOUT
 * @example program
 * STDOUT.print("working").flush();
 */
export const STDOUT: FileDescriptor = /* @__PURE__ */ new FileDescriptor(1, {
  flushOnNewline: true,
});

/**
 * Standard error, buffered like `STDOUT`.
 * @crystal STDERR
 */
export const STDERR: FileDescriptor = /* @__PURE__ */ new FileDescriptor(2, {
  flushOnNewline: true,
});
