/** An array literal in lines of at most 100 columns. */
export function wrapped(items: readonly (number | string)[]): string {
  const lines =
    items
      .map((item) => `${item}, `)
      .join("")
      .match(/\S.{0,97}(?= )/g) ?? [];
  return `[\n${lines.map((line) => `  ${line}\n`).join("")}]`;
}
