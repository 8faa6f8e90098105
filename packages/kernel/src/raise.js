"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.raise = raise;
exports.caller = caller;
var core_1 = require("@crystal-ts/core");
/**
 * Throws an exception, or an `Exception` with this message. Unlike `throw`, it is an expression.
 *
 * @crystal raise
 * @example
 * new Map().get("id") ?? raise("no id"); // raises Exception: no id
 */
function raise(exception) {
    if (typeof exception !== "string")
        throw exception;
    var error = new core_1.Exception(exception);
    Error.captureStackTrace(error, raise);
    throw error;
}
/**
 * The calls that led here, innermost first, as `file:line:column in 'function'`.
 *
 * @crystal caller
 * @example
 * function whereAmI() {
 *   return caller()[0];
 * }
 * whereAmI()?.endsWith(" in 'whereAmI'"); // => true
 */
function caller() {
    var trace = new Error();
    var limit = Error.stackTraceLimit;
    Error.stackTraceLimit = Number.POSITIVE_INFINITY;
    Error.captureStackTrace(trace, caller);
    Error.stackTraceLimit = limit;
    return (0, core_1.backtrace)(trace).map(function (frame) {
        var _a;
        var _b = (_a = /^(?:async )?(?:(.+?) \()?(.+?)\)?$/.exec(frame)) !== null && _a !== void 0 ? _a : [], name = _b[1], _c = _b[2], place = _c === void 0 ? frame : _c;
        return name === undefined ? pathOf(place) : "".concat(pathOf(place), " in '").concat(name, "'");
    });
}
function pathOf(place) {
    if (!place.startsWith("file:///"))
        return place;
    return process.getBuiltinModule("node:url").fileURLToPath(place);
}
