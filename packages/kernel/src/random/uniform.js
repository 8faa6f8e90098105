"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.uniform = uniform;
exports.closedFraction = closedFraction;
// Turns 32-bit words into numbers in a range, using up exactly the words that Crystal does.
var core_1 = require("@crystal-ts/core");
var uint64_js_1 = require("./uint64.js");
var TWO_53 = Math.pow(2, 53);
var SIGNED_WIDTHS = [32, 64, 128];
function uniform(words, bound) {
    if (bound == null)
        return closedFraction(words);
    if (bound instanceof core_1.Range)
        return within(words, bound);
    if (!isNumeric(bound) || !(Number(bound) > 0)) {
        throw new core_1.ArgumentError("Invalid bound for rand: ".concat((0, core_1.inspect)(bound)));
    }
    if (typeof bound === "bigint")
        return bigBelow(words, bound);
    if (!Number.isSafeInteger(bound))
        return openFraction(words) * Number(bound);
    return below(words, Number(bound));
}
/** From 0 to 1. Either can come up. */
function closedFraction(words) {
    return bits53(words) / (TWO_53 - 1);
}
function openFraction(words) {
    return bits53(words) / TWO_53;
}
function bits53(words) {
    return (words.nextU() & 0x1fffff) * uint64_js_1.TWO_32 + words.nextU();
}
/** A draw past the last whole multiple of `max` is thrown away, as it would favour low numbers. */
function below(words, max) {
    if (max > uint64_js_1.TWO_32)
        return Number(bigBelow(words, BigInt(max)));
    for (;;) {
        var word = words.nextU();
        var result = word - Math.floor(word / max) * max;
        if (word - result + max <= uint64_js_1.TWO_32)
            return result;
    }
}
function bigBelow(words, max) {
    for (;;) {
        var _a = [0n, 1n], draw = _a[0], outcomes = _a[1];
        do {
            draw = (draw << 32n) | BigInt(words.nextU());
            outcomes <<= 32n;
        } while (outcomes < max);
        var result = draw % max;
        if (draw - result + max <= outcomes)
            return result;
    }
}
function within(words, range) {
    var exclusive = range.exclusive;
    var _a = [range.begin, range.end], begin = _a[0], end = _a[1];
    if (!isNumeric(begin) || !isNumeric(end) || !(exclusive ? begin < end : begin <= end)) {
        throw new core_1.ArgumentError("Invalid range for rand: ".concat(range));
    }
    if (typeof begin === "bigint" && typeof end === "bigint") {
        return bigWithin(words, begin, exclusive ? end - 1n : end, exclusive);
    }
    var _b = [Number(begin), Number(end)], low = _b[0], high = _b[1];
    if (!Number.isSafeInteger(begin) || !Number.isSafeInteger(end)) {
        return low + (exclusive ? openFraction(words) : closedFraction(words)) * (high - low);
    }
    var count = high - low + (exclusive ? 0 : 1);
    if (count < uint64_js_1.TWO_32)
        return low + below(words, count);
    return Number(bigWithin(words, BigInt(low), BigInt(exclusive ? high - 1 : high), exclusive));
}
function bigWithin(words, low, high, exclusive) {
    var draw = bigBelow(words, high - low + 1n);
    // For the whole of a signed type, Crystal takes the bits as they come.
    var width = SIGNED_WIDTHS.find(function (bits) { return high + 1n === 1n << BigInt(bits - 1); });
    return width && low === ~high && !exclusive ? BigInt.asIntN(width, draw) : low + draw;
}
function isNumeric(value) {
    return typeof value === "number" || typeof value === "bigint" || value instanceof core_1.Float;
}
