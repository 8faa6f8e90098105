"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.WOULD_BLOCK = void 0;
/** Nothing can be read yet. */
exports.WOULD_BLOCK = -1;
