// Shared between the crystal-ts packages. Not public API, but their older releases import it too.
export { namedEquals } from "./equals.js";
export { exitTasks } from "./exit-tasks.js";
export { isIO, writeOrReturn } from "./io/io.js";
export { descend } from "./nesting.js";
export { objectId, referencePrefix } from "./print/shape.js";
export {
  CHAR_MARK,
  hasMethod,
  isChar,
  isNamedTuple,
  isPlainObject,
  NAMED_ENTRIES,
  type NamedEntries,
  namedEntries,
  toMilliseconds,
} from "./protocols.js";
export { fileSystem } from "./stdio/file-system.js";
export { isExiting } from "./stdio/flush-at-exit.js";
export { acceptExitRequests, beforeBrokenPipeExit, endProgram } from "./stdio/program-end.js";
export { errorCode, systemError, systemReason } from "./stdio/system-error.js";
export { isTerminal } from "./stdio/terminal.js";
export { formatFloat, formatNumber } from "./text/number.js";
export { quoteChar, quoteKey, quoteString, quoteSymbol, unicodeEscape } from "./text/quote.js";
export { underscore } from "./text/underscore.js";
export { isEscapedByte, sequenceWidth, utf8Width } from "./text/utf8.js";
export { isTuple } from "./tuple.js";
