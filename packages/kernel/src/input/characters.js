"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.nextByte = nextByte;
exports.nextChar = nextChar;
var core_1 = require("@crystal-ts/core");
var internal_1 = require("@crystal-ts/core/internal");
var read_buffer_js_1 = require("./read-buffer.js");
function nextByte(buffer, isLast) {
    if (buffer.size > 0)
        return buffer.bytes[buffer.start++];
    return isLast ? null : read_buffer_js_1.MORE;
}
function nextChar(buffer, isLast) {
    var bytes = buffer.bytes, start = buffer.start, size = buffer.size;
    if (size === 0)
        return isLast ? null : read_buffer_js_1.MORE;
    var lead = bytes[start];
    if (lead < 0x80)
        return String.fromCharCode(bytes[buffer.start++]);
    var width = (0, internal_1.sequenceWidth)(bytes, start);
    if (width > 0)
        return buffer.takeText(width);
    var _a = diagnose(bytes.subarray(start, start + 4)), length = _a[0], problem = _a[1];
    if (problem === null && !isLast)
        return read_buffer_js_1.MORE;
    buffer.start += length;
    throw new core_1.InvalidByteSequenceError(problem !== null && problem !== void 0 ? problem : "Incomplete UTF-8 byte sequence");
}
/** How many bytes Crystal reads before it gives up, and why: `null` if they merely run out. */
function diagnose(bytes) {
    var _a = bytes[0], lead = _a === void 0 ? 0 : _a, _b = bytes[1], second = _b === void 0 ? 0 : _b;
    var unexpected = function (kind, byte) {
        return "Unexpected ".concat(kind, " 0x").concat(byte.toString(16), " in UTF-8 byte sequence");
    };
    if (lead < 0xc2)
        return [1, unexpected("byte", lead)];
    for (var length_1 = 1;; length_1++) {
        if (length_1 === 3) {
            if ((lead === 0xe0 && second < 0xa0) || (lead === 0xf0 && second < 0x90)) {
                return [3, "Overlong UTF-8 encoding"];
            }
            if ((lead === 0xed && second >= 0xa0) || (lead === 0xf4 && second >= 0x90)) {
                return [3, "Invalid UTF-8 codepoint"];
            }
            if (lead > 0xf4)
                return [3, unexpected("byte", lead)];
        }
        var byte = bytes[length_1];
        if (byte === undefined)
            return [length_1, null];
        if (byte >> 6 !== 2)
            return [length_1 + 1, unexpected("continuation byte", byte)];
    }
}
