"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.isEnding = isEnding;
exports.asError = asError;
exports.end = end;
// The steps by which a program ends: handlers, other packages' tasks, the report of an exception, output, exit.
var core_1 = require("@crystal-ts/core");
var internal_1 = require("@crystal-ts/core/internal");
var internal_2 = require("@crystal-ts/fiber/internal");
var handlers_js_1 = require("./handlers.js");
var hasBegun = false;
var unreported = null;
function isEnding() {
    return hasBegun;
}
/** JavaScript can throw anything, but a handler is promised an exception. */
function asError(thrown) {
    return thrown instanceof Error ? thrown : new core_1.Exception((0, core_1.toS)(thrown));
}
/** Ends the program. It returns only if that takes waiting, for a handler or for output. */
function end(ending) {
    hasBegun = true;
    unreported = ending.error;
    if ((0, internal_1.isExiting)())
        (0, handlers_js_1.runHandlersAtOnce)(ending);
    proceed(ending);
}
function proceed(ending) {
    var _a;
    var waiting = (_a = (0, handlers_js_1.runHandlers)(ending)) !== null && _a !== void 0 ? _a : runExitTasks();
    if (waiting === null)
        finish(ending);
    else
        void waiting.then(function () { return proceed(ending); });
}
/** Runs tasks up to the first that has to be waited for, such as a log that is still writing. */
function runExitTasks() {
    for (var _i = 0, _a = (0, internal_1.isExiting)() ? [] : internal_1.exitTasks; _i < _a.length; _i++) {
        var task = _a[_i];
        internal_1.exitTasks.delete(task);
        var waiting = task();
        if (waiting !== undefined)
            return waiting;
    }
    return null;
}
function finish(_a) {
    var status = _a.status;
    if (unreported !== null)
        (0, handlers_js_1.tellStderr)("Unhandled exception: ".concat((0, core_1.inspectWithBacktrace)(unreported)));
    unreported = null;
    var backlog = (0, internal_1.isExiting)() ? [] : streamsWithBacklog();
    if (backlog.length === 0)
        (0, internal_1.endProgram)(status);
    (0, internal_2.stopOtherFibers)();
    void Promise.all(backlog.map(drained)).then(function () { return (0, internal_1.endProgram)(status); });
}
/** `STDOUT` flushes itself at exit, but Node drops what `console.log` has queued for a pipe. */
function streamsWithBacklog() {
    return [process.stdout, process.stderr].filter(function (stream) { return stream.writableLength > 0; });
}
function drained(stream) {
    return new Promise(function (resolve) {
        stream.on("error", resolve);
        stream.write("", resolve);
    });
}
