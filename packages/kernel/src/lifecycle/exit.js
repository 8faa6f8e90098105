"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.exit = exit;
exports.abort = abort;
var core_1 = require("@crystal-ts/core");
var internal_1 = require("@crystal-ts/core/internal");
var stdio_1 = require("@crystal-ts/core/stdio");
var internal_2 = require("@crystal-ts/fiber/internal");
var status_js_1 = require("../process/status.js");
var ending_js_1 = require("./ending.js");
var handlers_js_1 = require("./handlers.js");
var uncaught_js_1 = require("./uncaught.js");
var SIGNAL_STATUS_BASE = 128;
/**
 * Runs the `atExit` handlers, writes all output and ends the program. If that takes waiting, as for
 * an async handler, it leaves the calling code by throwing, so let that pass through any `catch`.
 *
 * @crystal exit
 * @example program
 * exit();
 * puts("never printed");
 */
function exit(status) {
    if (status === void 0) { status = 0; }
    if (status instanceof status_js_1.ProcessStatus) {
        var signal = status.exitSignalOrNull;
        return signal === null ? exit(status.exitCode) : dieOf(signal);
    }
    if (!Number.isInteger(status))
        throw new core_1.ArgumentError("Invalid exit status: ".concat((0, core_1.inspect)(status)));
    (0, ending_js_1.end)({ status: status, error: null });
    (0, uncaught_js_1.catchUncaught)(function (thrown) { return (0, ending_js_1.end)({ status: status || 1, error: (0, ending_js_1.asError)(thrown) }); });
    // Should a handler wait for what never comes, Node ends the program by itself.
    process.exitCode = status;
    throw new internal_2.FiberExit("The program is exiting");
}
/**
 * Prints the message, if any, on `STDERR`, and then calls `exit`.
 *
 * @crystal abort
 * @example program
 * if (ARGV.length > 1) abort("usage: count [FILE]", 2);
 */
function abort(message, status) {
    if (message === void 0) { message = null; }
    if (status === void 0) { status = 1; }
    if (message !== null && message !== false)
        (0, handlers_js_1.tellStderr)((0, core_1.buildString)(function (io) { return io.puts(message); }));
    exit(status);
}
/** Ends the way a child process did. As in Crystal, no handler runs. */
function dieOf(signal) {
    try {
        stdio_1.STDOUT.flush();
        stdio_1.STDERR.flush();
    }
    finally {
        process.kill(process.pid, signal.value);
        (0, internal_1.endProgram)(SIGNAL_STATUS_BASE + signal.value);
    }
}
