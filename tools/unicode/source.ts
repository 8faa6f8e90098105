/** A JSON array in lines of at most 100 columns. As text, it costs nothing until first used. */
export function wrapped(items: readonly (number | string)[]): string {
  const lines =
    items
      .map((item) => `${item}, `)
      .join("")
      .match(/\S.{0,97}(?= )/g) ?? [];
  return `[\n${lines
    .map((line) => `  ${line}\n`)
    .join("")
    .replace(/,\n$/, "\n")}]`;
}
