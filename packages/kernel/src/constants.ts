// With `node -e`, no script's name comes before the arguments.
function hasScript(): boolean {
  return !process.execArgv.some((option) => /^(-e|-p|-pe|--eval|--print)(=|$)/.test(option));
}

/**
 * The program's arguments. `ARGF` takes each file's name out as it opens it.
 * @crystal ARGV
 */
export const ARGV: string[] = /* @__PURE__ */ (() => process.argv.slice(hasScript() ? 2 : 1))();

/**
 * The path of the script that is running.
 * @crystal PROGRAM_NAME
 */
export const PROGRAM_NAME: string = /* @__PURE__ */ (() =>
  (hasScript() ? process.argv[1] : undefined) ?? process.argv0)();

/**
 * The platform's line ending.
 * @crystal EOL
 */
export const EOL: string = /* @__PURE__ */ (() => (process.platform === "win32" ? "\r\n" : "\n"))();
