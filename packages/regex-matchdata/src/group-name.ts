/** The names that stand between `Open` and `Close` in `Text`. */
export type NamesAfter<
  Text,
  Open extends string,
  Close extends string,
  Names = never,
> = Text extends `${string}${Open}${infer Rest}`
  ? Rest extends `${"=" | "!"}${string}`
    ? NamesAfter<Rest, Open, Close, Names>
    : NamesAfter<
        Rest,
        Open,
        Close,
        Names | (Rest extends `${infer Name}${Close}${string}` ? Name : never)
      >
  : Names;

/**
 * The name of a group. Any string is one, and an editor suggests those that a literal `Source`
 * holds.
 */
export type GroupName<Source extends string> =
  | NamesAfter<Source, "(?<", ">">
  | NamesAfter<Source, "(?P<", ">">
  | NamesAfter<Source, "(?'", "'">
  | (string & {});
