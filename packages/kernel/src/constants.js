"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.EOL = exports.PROGRAM_NAME = exports.ARGV = void 0;
// With `node -e`, no script's name comes before the arguments.
function hasScript() {
    return !process.execArgv.some(function (option) { return /^(-e|-p|-pe|--eval|--print)(=|$)/.test(option); });
}
/**
 * The program's arguments. `ARGF` takes each file's name out as it opens it.
 * @crystal ARGV
 */
exports.ARGV = (function () { return process.argv.slice(hasScript() ? 2 : 1); })();
/**
 * The path of the script that is running.
 * @crystal PROGRAM_NAME
 */
exports.PROGRAM_NAME = (function () { var _a; return (_a = (hasScript() ? process.argv[1] : undefined)) !== null && _a !== void 0 ? _a : process.argv0; })();
/**
 * The platform's line ending.
 * @crystal EOL
 */
exports.EOL = (function () { return (process.platform === "win32" ? "\r\n" : "\n"); })();
