"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.handlers = void 0;
exports.runHandlers = runHandlers;
exports.runHandlersAtOnce = runHandlersAtOnce;
exports.forever = forever;
exports.tellStderr = tellStderr;
var core_1 = require("@crystal-ts/core");
var stdio_1 = require("@crystal-ts/core/stdio");
var internal_1 = require("@crystal-ts/fiber/internal");
var thenable_js_1 = require("../thenable.js");
exports.handlers = [];
/**
 * Runs the handlers, newest first. Gives `null` when all are done, and a promise from the first
 * one that waits. It never settles if a handler calls `exit`, since that call takes over.
 */
function runHandlers(ending) {
    for (var handler = exports.handlers.pop(); handler !== undefined; handler = exports.handlers.pop()) {
        var result = attempt(handler, ending);
        if (result !== null)
            return result.then(function () { var _a; return (_a = runHandlers(ending)) !== null && _a !== void 0 ? _a : undefined; });
    }
    return null;
}
/** For when there is no later: an async handler gets as far as its first `await`. */
function runHandlersAtOnce(ending) {
    for (var handler = exports.handlers.pop(); handler !== undefined; handler = exports.handlers.pop()) {
        attempt(handler, ending);
    }
}
function attempt(handler, ending) {
    try {
        var result = handler(ending.status, ending.error);
        return (0, thenable_js_1.isThenable)(result) ? Promise.resolve(result).catch(function (e) { return failed(e, ending); }) : null;
    }
    catch (error) {
        return failed(error, ending);
    }
}
function failed(error, ending) {
    if (error instanceof internal_1.FiberExit)
        return forever();
    var message = error instanceof Error ? error.message : (0, core_1.toS)(error);
    tellStderr("Error running at_exit handler: ".concat(message, "\n"));
    ending.status || (ending.status = 1);
    return null;
}
function forever() {
    return new Promise(function () { });
}
/** A closed or full standard error must not keep the program from ending. */
function tellStderr(text) {
    try {
        stdio_1.STDERR.write(text);
    }
    catch (_a) {
        // There is nowhere left to report it.
    }
}
