/** Any class, abstract or with a private constructor too. */
export interface ClassOf<T = unknown> {
  readonly prototype: T;
  readonly name: string;
}

/**
 * The name Crystal prints for a class: its own static `crystalName`, or else its JavaScript name.
 * Declare `crystalName` for a namespaced class, or where a minifier renames classes.
 *
 * @crystal Class#name
 * @example
 * className(IO.EOFError); // => "IO::EOFError"
 */
export function className(type: ClassOf): string {
  return Object.hasOwn(type, "crystalName")
    ? String((type as { crystalName?: string }).crystalName)
    : // esbuild, and so tsx and vitest, renames a class that mentions itself to `_Name`.
      type.name.replace(/^_(?=[A-Z])/, "");
}
