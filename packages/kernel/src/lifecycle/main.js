"use strict";
var __awaiter = (this && this.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};
var __generator = (this && this.__generator) || function (thisArg, body) {
    var _ = { label: 0, sent: function() { if (t[0] & 1) throw t[1]; return t[1]; }, trys: [], ops: [] }, f, y, t, g = Object.create((typeof Iterator === "function" ? Iterator : Object).prototype);
    return g.next = verb(0), g["throw"] = verb(1), g["return"] = verb(2), typeof Symbol === "function" && (g[Symbol.iterator] = function() { return this; }), g;
    function verb(n) { return function (v) { return step([n, v]); }; }
    function step(op) {
        if (f) throw new TypeError("Generator is already executing.");
        while (g && (g = 0, op[0] && (_ = 0)), _) try {
            if (f = 1, y && (t = op[0] & 2 ? y["return"] : op[0] ? y["throw"] || ((t = y["return"]) && t.call(y), 0) : y.next) && !(t = t.call(y, op[1])).done) return t;
            if (y = 0, t) op = [op[0] & 2, t.value];
            switch (op[0]) {
                case 0: case 1: t = op; break;
                case 4: _.label++; return { value: op[1], done: false };
                case 5: _.label++; y = op[1]; op = [0]; continue;
                case 7: op = _.ops.pop(); _.trys.pop(); continue;
                default:
                    if (!(t = _.trys, t = t.length > 0 && t[t.length - 1]) && (op[0] === 6 || op[0] === 2)) { _ = 0; continue; }
                    if (op[0] === 3 && (!t || (op[1] > t[0] && op[1] < t[3]))) { _.label = op[1]; break; }
                    if (op[0] === 6 && _.label < t[1]) { _.label = t[1]; t = op; break; }
                    if (t && _.label < t[2]) { _.label = t[2]; _.ops.push(op); break; }
                    if (t[2]) _.ops.pop();
                    _.trys.pop(); continue;
            }
            op = body.call(thisArg, _);
        } catch (e) { op = [6, e]; y = 0; } finally { f = t = 0; }
        if (op[0] & 5) throw op[1]; return { value: op[0] ? op[1] : void 0, done: true };
    }
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.main = main;
var node_timers_1 = require("node:timers");
var internal_1 = require("@crystal-ts/core/internal");
var internal_2 = require("@crystal-ts/fiber/internal");
var ending_js_1 = require("./ending.js");
var handlers_js_1 = require("./handlers.js");
var uncaught_js_1 = require("./uncaught.js");
var LONGEST_DELAY = Math.pow(2, 31) - 1;
/**
 * Runs `body` as the main fiber, under Crystal's rules: the process lasts exactly as long as that
 * fiber, an unhandled exception is reported and gives status 1, `atExit` handlers run, and all
 * output is written.
 *
 * @crystal main
 * @example program
 * await main(async () => {
 *   spawn(async () => await sleep(3600));
 *   puts("the other fiber does not hold the program up");
 * });
 */
function main(body) {
    return __awaiter(this, void 0, void 0, function () {
        var error, thrown_1;
        return __generator(this, function (_a) {
            switch (_a.label) {
                case 0:
                    // Node would quit while the body waits for a signal, or for a timer that is not referenced.
                    (0, node_timers_1.setInterval)(function () { }, LONGEST_DELAY);
                    (0, uncaught_js_1.catchUncaught)(function (thrown) { return (0, ending_js_1.end)({ status: 1, error: (0, ending_js_1.asError)(thrown) }); });
                    (0, internal_1.acceptExitRequests)(function (status) { return (0, ending_js_1.isEnding)() || (0, ending_js_1.end)({ status: status, error: null }); });
                    error = null;
                    _a.label = 1;
                case 1:
                    _a.trys.push([1, 3, , 4]);
                    return [4 /*yield*/, (0, internal_2.runAsMainFiber)(body)];
                case 2:
                    _a.sent();
                    return [3 /*break*/, 4];
                case 3:
                    thrown_1 = _a.sent();
                    if (!(thrown_1 instanceof internal_2.FiberExit))
                        error = (0, ending_js_1.asError)(thrown_1);
                    return [3 /*break*/, 4];
                case 4:
                    if (!(0, ending_js_1.isEnding)())
                        (0, ending_js_1.end)({ status: error === null ? 0 : 1, error: error });
                    return [2 /*return*/, (0, handlers_js_1.forever)()];
            }
        });
    });
}
