export type { FormatArguments } from "./format-arguments.js";
export { sprintf } from "./sprintf.js";
