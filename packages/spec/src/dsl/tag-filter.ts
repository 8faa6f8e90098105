/** Whether the `--tag NAME` and `--tag ~NAME` options in `SPEC_OPTS` let an example run. */
export function isSelected(tags: ReadonlySet<string>): boolean {
  const options = (process.env.SPEC_OPTS ?? "").matchAll(/(?<=^|\s)--tag(?:=|\s+)(~?)(\S+)/g);
  const wanted: string[] = [];
  for (const [, negation, name = ""] of options) {
    if (negation === "") wanted.push(name);
    else if (tags.has(name)) return false;
  }
  return wanted.length === 0 || wanted.some((name) => tags.has(name));
}
