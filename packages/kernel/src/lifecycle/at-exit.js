"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.atExit = atExit;
var internal_1 = require("@crystal-ts/core/internal");
var ending_js_1 = require("./ending.js");
var handlers_js_1 = require("./handlers.js");
var isListening = false;
/**
 * Registers a handler for when the program ends by itself, by `exit` or by an unhandled exception.
 * The newest runs first. `process.exit` and signals skip the handlers.
 *
 * @crystal at_exit
 * @example program
 * atExit((status, error) => puts(`ended with ${status}`, error));
 */
function atExit(handler) {
    handlers_js_1.handlers.push(handler);
    if (isListening)
        return;
    isListening = true;
    (0, internal_1.beforeBrokenPipeExit)(function (status) { return (0, handlers_js_1.runHandlersAtOnce)({ status: status, error: null }); });
    // These two are for a program without `main`, which Node ends in its own way.
    process.on("beforeExit", whenOutOfWork);
    process.on("uncaughtExceptionMonitor", whenUncaught);
}
function whenOutOfWork(status) {
    var _a;
    if ((0, ending_js_1.isEnding)())
        return;
    var ending = { status: status, error: null };
    var keepStatus = function () {
        if (ending.status !== status)
            process.exitCode = ending.status;
    };
    void ((_a = (0, handlers_js_1.runHandlers)(ending)) === null || _a === void 0 ? void 0 : _a.then(keepStatus));
    keepStatus();
}
function whenUncaught(thrown) {
    var _a;
    var isFatal = process.listenerCount("uncaughtException") === 0 &&
        !((_a = process.hasUncaughtExceptionCaptureCallback) === null || _a === void 0 ? void 0 : _a.call(process));
    if (isFatal)
        (0, handlers_js_1.runHandlersAtOnce)({ status: 1, error: (0, ending_js_1.asError)(thrown) });
}
