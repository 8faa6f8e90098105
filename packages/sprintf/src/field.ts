/** How one value is to be laid out: a directive's flags, width and precision. */
export interface Field {
  width: number;
  precision: number | null;
  /** The `-` flag. */
  leftAligned: boolean;
  /** The `0` flag. */
  zeroPadded: boolean;
  /** The `#` flag. */
  alternative: boolean;
  /** What stands before a number that is not negative. */
  positiveSign: "" | "+" | " ";
}

/** Turns an argument into its text. */
export type Conversion = (value: unknown, field: Field) => string;

// Looking a short run up is several times faster than `repeat` or `padStart`.
function runsOf(filler: string): (count: number) => string {
  const runs = Array.from({ length: 64 }, (_, count) => filler.repeat(count));
  return (count) => (count <= 0 ? "" : (runs[count] ?? filler.repeat(count)));
}

const spaces = /* @__PURE__ */ runsOf(" ");
export const zeros = /* @__PURE__ */ runsOf("0");

/** `left + right`. V8 calls out of optimized code for a `+`, even with an empty side. */
export function join(left: string, right: string): string {
  return left.length === 0 ? right : right.length === 0 ? left : left + right;
}

/** `text`, which counts as `size` characters, with spaces up to the field's width. */
export function padWithSpaces(text: string, size: number, field: Field): string {
  if (size >= field.width) return text;
  const padding = spaces(field.width - size);
  return field.leftAligned ? text + padding : padding + text;
}

export function padsWithZeros(field: Field): boolean {
  return field.zeroPadded && !field.leftAligned;
}
