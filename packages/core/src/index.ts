export { backtrace, inspectWithBacktrace } from "./backtrace.js";
export { type ClassOf, className } from "./class-name.js";
export { type Comparable, compare } from "./compare.js";
export { Enum, type EnumLike } from "./enum.js";
export { equals } from "./equals.js";
export * from "./errors.js";
export { type Cause, Exception } from "./exception.js";
export { Float, float } from "./float.js";
export { EOFError, IOError, TimeoutError } from "./io/errors.js";
export { buildString, MemoryIO } from "./io/memory.js";
export { IO } from "./io/namespace.js";
export { Output } from "./io/output.js";
export { MAX_NESTING } from "./nesting.js";
export { CrystalObject, Reference, Struct } from "./object.js";
export { inspect } from "./print/inspect.js";
export {
  type GroupOptions,
  type PrettyOptions,
  PrettyPrint,
  type PrettyPrintOptions,
  prettyInspect,
  type SurroundOptions,
} from "./print/pretty-print.js";
export { toS } from "./print/to-s.js";
export type { CharLike, Duration, RegexLike, SpanLike } from "./protocols.js";
export { Range, type RangeOptions, range } from "./range.js";
export { toF, toFOrNull, toI, toI64, toI64OrNull, toIOrNull } from "./text/parse-number.js";
export { bytesize, charCount, decodeUtf8, encodeUtf8, isValidEncoding } from "./text/utf8.js";
export { tuple } from "./tuple.js";
