"use strict";
var __assign = (this && this.__assign) || function () {
    __assign = Object.assign || function(t) {
        for (var s, i = 1, n = arguments.length; i < n; i++) {
            s = arguments[i];
            for (var p in s) if (Object.prototype.hasOwnProperty.call(s, p))
                t[p] = s[p];
        }
        return t;
    };
    return __assign.apply(this, arguments);
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.lineOptions = lineOptions;
exports.everything = everything;
exports.lineAttempt = lineAttempt;
var core_1 = require("@crystal-ts/core");
var internal_1 = require("@crystal-ts/core/internal");
var read_buffer_js_1 = require("./read-buffer.js");
var LINE_FEED = 0x0a;
var CARRIAGE_RETURN = 0x0d;
function lineOptions(args) {
    var options = {};
    for (var _i = 0, args_1 = args; _i < args_1.length; _i++) {
        var arg = args_1[_i];
        if (typeof arg === "number")
            options = __assign(__assign({}, options), { limit: arg });
        else if (typeof arg === "string" || (0, internal_1.isChar)(arg))
            options = __assign(__assign({}, options), { delimiter: arg });
        else if (typeof arg === "object" || arg === undefined)
            options = __assign(__assign({}, options), arg);
        else
            throw new core_1.ArgumentError("Expected a delimiter, a limit or options, not ".concat((0, core_1.inspect)(arg)));
    }
    return options;
}
function everything(buffer, isLast) {
    return isLast ? buffer.takeText(buffer.size) : read_buffer_js_1.MORE;
}
function lineAttempt(_a) {
    var delimiter = _a.delimiter, limit = _a.limit, chomp = _a.chomp;
    if (limit != null && limit < 0)
        throw new core_1.ArgumentError("Negative limit");
    if (limit != null && !Number.isInteger(limit))
        throw new core_1.ArgumentError("Invalid limit: ".concat(limit));
    if (delimiter === "")
        return everything;
    var text = (0, internal_1.isChar)(delimiter) ? String.fromCodePoint(delimiter.ord) : (delimiter !== null && delimiter !== void 0 ? delimiter : "\n");
    if (limit != null && (0, core_1.charCount)(text) > 1) {
        throw new core_1.ArgumentError("A limit needs a delimiter of one character");
    }
    var ending = text === "\n" ? [LINE_FEED] : (0, core_1.encodeUtf8)(text);
    return upTo(ending, limit !== null && limit !== void 0 ? limit : Number.POSITIVE_INFINITY, chomp !== null && chomp !== void 0 ? chomp : (delimiter !== null && delimiter !== void 0 ? delimiter : limit) == null);
}
function upTo(ending, limit, chomp) {
    var width = ending.length;
    var needle = width === 1 ? ending[0] : Uint8Array.from(ending);
    return function (buffer, isLast, seen) {
        var bytes = buffer.bytes, start = buffer.start, size = buffer.size;
        if (size === 0)
            return isLast ? null : read_buffer_js_1.MORE;
        var most = width === 1 || limit > size ? limit : wholeCharacters(buffer, limit);
        var window = most < size ? bytes.subarray(0, start + most) : bytes;
        var at = window.indexOf(needle, start + Math.max(0, seen - width + 1));
        if (at < 0)
            return size >= most || isLast ? buffer.takeText(Math.min(size, most)) : read_buffer_js_1.MORE;
        if (!chomp)
            return buffer.takeText(at + width - start);
        var isCrLf = needle === LINE_FEED && at > start && bytes[at - 1] === CARRIAGE_RETURN;
        return isCrLf ? buffer.takeText(at - 1 - start, 2) : buffer.takeText(at - start, width);
    };
}
/** With a delimiter outside ASCII, a limit stretches to the end of the character it falls in. */
function wholeCharacters(_a, limit) {
    var bytes = _a.bytes, start = _a.start;
    var lead = Math.max(0, limit - 1);
    while (lead > 0 && bytes[start + lead] >> 6 === 2)
        lead--;
    var width = Math.max(1, Math.clz32(~bytes[start + lead] << 24));
    return Math.max(limit, lead + width);
}
