/**
 * Anything that text can be written to, a Node stream included.
 * @crystal IO
 */
export interface IO {
  /**
   * Takes the next piece of text.
   * @crystal IO#<<
   */
  write(text: string): unknown;
}

/** Tells an IO from the options object or string that another overload takes in its place. */
export function isIO(value: unknown): value is IO {
  return typeof value === "object" && typeof (value as IO | null)?.write === "function";
}

/** The body of a method that returns text, or writes it when given an IO. */
export function writeOrReturn(text: string, io: IO | undefined): string | undefined {
  if (io === undefined) return text;
  io.write(text);
  return undefined;
}
