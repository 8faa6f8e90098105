"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.checkNoNullByte = checkNoNullByte;
var core_1 = require("@crystal-ts/core");
/** The system would take a null byte for the end of a path or an argument. */
function checkNoNullByte(text) {
    if (text.includes("\0"))
        throw new core_1.ArgumentError("String contains null byte");
}
