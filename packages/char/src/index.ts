export { CaseOptions, type CaseOptionsLike, type CasingOptions } from "./case.js";
export { Char, type CharBlock, CharReader, chr, type StepOptions } from "./char.js";
export { char, chars } from "./from-text.js";
export type { ReaderOptions } from "./reader.js";
