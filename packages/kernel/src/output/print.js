"use strict";
var __spreadArray = (this && this.__spreadArray) || function (to, from, pack) {
    if (pack || arguments.length === 2) for (var i = 0, l = from.length, ar; i < l; i++) {
        if (ar || !(i in from)) {
            if (!ar) ar = Array.prototype.slice.call(from, 0, i);
            ar[i] = from[i];
        }
    }
    return to.concat(ar || Array.prototype.slice.call(from));
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.printed = printed;
exports.puts = puts;
exports.print = print;
exports.printf = printf;
exports.p = p;
exports.pp = pp;
var core_1 = require("@crystal-ts/core");
var stdio_1 = require("@crystal-ts/core/stdio");
var sprintf_1 = require("@crystal-ts/sprintf");
function printed(values) {
    return (values.length === 1 ? values[0] : core_1.tuple.apply(void 0, values));
}
/**
 * Writes each value on a line of `STDOUT`. A string that ends with a newline gets no second one.
 *
 * @crystal puts
 * @example program
 * puts("total", 1e-5, [1, null]);
 */
function puts() {
    var values = [];
    for (var _i = 0; _i < arguments.length; _i++) {
        values[_i] = arguments[_i];
    }
    stdio_1.STDOUT.puts.apply(stdio_1.STDOUT, values);
}
/**
 * Writes each value to `STDOUT`, with nothing between or after.
 *
 * @crystal print
 * @example program
 * print("step ", 1, "\n");
 */
function print() {
    var values = [];
    for (var _i = 0; _i < arguments.length; _i++) {
        values[_i] = arguments[_i];
    }
    stdio_1.STDOUT.print.apply(stdio_1.STDOUT, values);
}
function printf(format) {
    var args = [];
    for (var _i = 1; _i < arguments.length; _i++) {
        args[_i - 1] = arguments[_i];
    }
    stdio_1.STDOUT.write(sprintf_1.sprintf.apply(void 0, __spreadArray([format], args, false)));
}
/**
 * Writes the `inspect` text of each value on a line of `STDOUT`, and gives the values back.
 *
 * @crystal p
 * @example program
 * const size = p({ width: 3 }).width;
 */
function p() {
    var values = [];
    for (var _i = 0; _i < arguments.length; _i++) {
        values[_i] = arguments[_i];
    }
    for (var _a = 0, values_1 = values; _a < values_1.length; _a++) {
        var value = values_1[_a];
        stdio_1.STDOUT.write("".concat((0, core_1.inspect)(value), "\n"));
    }
    return printed(values);
}
/**
 * Like `p`, but breaks a value into lines of at most 79 characters.
 *
 * @crystal pp
 * @example program
 * pp(Array.from({ length: 9 }, (_, id) => ({ id })));
 */
function pp() {
    var values = [];
    for (var _i = 0; _i < arguments.length; _i++) {
        values[_i] = arguments[_i];
    }
    for (var _a = 0, values_2 = values; _a < values_2.length; _a++) {
        var value = values_2[_a];
        stdio_1.STDOUT.write("".concat((0, core_1.prettyInspect)(value), "\n"));
    }
    return printed(values);
}
