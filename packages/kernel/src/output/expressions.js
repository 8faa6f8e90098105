"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.pExpr = pExpr;
exports.ppExpr = ppExpr;
var core_1 = require("@crystal-ts/core");
var stdio_1 = require("@crystal-ts/core/stdio");
var print_js_1 = require("./print.js");
var source_text_js_1 = require("./source-text.js");
/**
 * Prints the text of each expression beside its `inspect`ed value, and gives the values back.
 *
 * @crystal p!
 * @example program
 * const width = 41;
 * pExpr(() => width + 1);
 */
function pExpr() {
    var expressions = [];
    for (var _i = 0; _i < arguments.length; _i++) {
        expressions[_i] = arguments[_i];
    }
    return (0, print_js_1.printed)(show(expressions, core_1.inspect));
}
/**
 * Like `pExpr`, but breaks a value into lines as `pp` does.
 *
 * @crystal pp!
 * @example program
 * ppExpr(() => Array.from({ length: 40 }, (_, index) => index));
 */
function ppExpr() {
    var expressions = [];
    for (var _i = 0; _i < arguments.length; _i++) {
        expressions[_i] = arguments[_i];
    }
    return (0, print_js_1.printed)(show(expressions, core_1.prettyInspect));
}
function show(expressions, describe) {
    var labels = expressions.map(labelOf);
    var width = Math.max.apply(Math, labels.map(core_1.charCount));
    return labels.map(function (label, index) {
        var _a;
        stdio_1.STDOUT.write("".concat(label).concat(" ".repeat(width - (0, core_1.charCount)(label)), " # => "));
        var value = (_a = expressions[index]) === null || _a === void 0 ? void 0 : _a.call(expressions);
        stdio_1.STDOUT.write("".concat(describe(value), "\n"));
        return value;
    });
}
function labelOf(expression) {
    if (typeof expression === "function")
        return (0, source_text_js_1.expressionText)(String(expression));
    throw new core_1.ArgumentError("Expected a function such as () => a + 1, not ".concat((0, core_1.inspect)(expression)));
}
