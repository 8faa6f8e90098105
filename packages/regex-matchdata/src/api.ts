// What both builds export. They differ only in how `loadPcre2` finds the engine.
export { RegexError } from "./errors.js";
export type { GroupName, NamesAfter } from "./group-name.js";
export { MatchData } from "./match-data.js";
export {
  type ByteIndexOptions,
  MatchOptions,
  type MatchOptionsLike,
  Options,
  Options as CompileOptions,
  type OptionsLike,
  type PositionOptions,
  type SearchOptions,
} from "./options.js";
export { type FlagLetters, type RegexTag, re } from "./re.js";
export { type LiteralFlags, Regex } from "./regex.js";
export {
  gsub,
  type ReplaceBlock,
  type Replacement,
  type ReplaceOptions,
  sub,
} from "./string/replace.js";
export { scan } from "./string/scan.js";
export {
  endsWith,
  type IndexOptions,
  index,
  match,
  matches,
  matchOrThrow,
  partition,
  startsWith,
} from "./string/search.js";
export { type SplitOptions, split } from "./string/split.js";
