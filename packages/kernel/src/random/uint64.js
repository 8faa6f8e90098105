"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.TWO_64 = exports.TWO_32 = void 0;
exports.integer = integer;
exports.unsigned = unsigned;
exports.halves = halves;
exports.joined = joined;
var core_1 = require("@crystal-ts/core");
exports.TWO_32 = 4294967296;
exports.TWO_64 = 0x10000000000000000n;
function integer(value) {
    if (typeof value === "bigint")
        return value;
    if (Number.isFinite(value))
        return BigInt(Math.trunc(value));
    throw new core_1.ArgumentError("Expected an integer, not ".concat((0, core_1.inspect)(value)));
}
function unsigned(value) {
    var whole = integer(value);
    if (whole < 0n || whole >= exports.TWO_64)
        throw new core_1.OverflowError();
    return whole;
}
/** The low 64 bits of `value`, as two signed 32-bit numbers. */
function halves(value) {
    return [Number(BigInt.asIntN(32, value >> 32n)), Number(BigInt.asIntN(32, value))];
}
function joined(high, low) {
    return (BigInt(high >>> 0) << 32n) | BigInt(low >>> 0);
}
