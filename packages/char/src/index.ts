export { CaseOptions, type CaseOptionsLike } from "./case.js";
export { Char, CharReader, char, chars, chr, type StepOptions } from "./char.js";
export type { ReaderOptions } from "./reader.js";
