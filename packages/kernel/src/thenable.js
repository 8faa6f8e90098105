"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.isThenable = isThenable;
var internal_1 = require("@crystal-ts/core/internal");
function isThenable(value) {
    return (0, internal_1.hasMethod)(value, "then");
}
