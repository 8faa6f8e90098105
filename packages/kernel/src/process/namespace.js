"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Process = void 0;
var exit_reason_js_1 = require("./exit-reason.js");
var status_js_1 = require("./status.js");
function quote(words) {
    return Array.from(typeof words === "string" ? [words] : words, function (word) {
        return /^[\w%+,\-./:=@]+$/.test(word) ? word : "'".concat(word.replaceAll("'", "'\"'\"'"), "'");
    }).join(" ");
}
/**
 * The names under Crystal's `Process`.
 * @crystal Process
 */
exports.Process = { Status: status_js_1.ProcessStatus, ExitReason: exit_reason_js_1.ExitReason, quote: quote };
