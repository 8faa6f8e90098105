import { ArgumentError } from "@crystal-ts/core";

/** The system would take a null byte for the end of a path or an argument. */
export function checkNoNullByte(text: string): void {
  if (text.includes("\0")) throw new ArgumentError("String contains null byte");
}
