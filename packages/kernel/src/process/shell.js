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
exports.system = system;
exports.sh = sh;
exports.lastStatus = lastStatus;
var node_buffer_1 = require("node:buffer");
var core_1 = require("@crystal-ts/core");
var internal_1 = require("@crystal-ts/core/internal");
var internal_2 = require("@crystal-ts/fiber/internal");
var file_errors_js_1 = require("../file-errors.js");
var null_byte_js_1 = require("../null-byte.js");
var script_js_1 = require("./script.js");
var signal_js_1 = require("./signal.js");
var status_js_1 = require("./status.js");
var SHELL = "/bin/sh";
var latest = /* @__PURE__ */ new internal_2.FiberLocal();
function system(command, second, third) {
    return __awaiter(this, void 0, void 0, function () {
        var _a, args, options, script;
        return __generator(this, function (_b) {
            switch (_b.label) {
                case 0:
                    if (typeof second === "string")
                        throw new core_1.ArgumentError("Expected an array of arguments");
                    _a = (0, internal_1.isPlainObject)(second) ? [null, second] : [second !== null && second !== void 0 ? second : null, third], args = _a[0], options = _a[1];
                    script = (0, script_js_1.commandScript)(command, args);
                    return [4 /*yield*/, run(script, null, options)];
                case 1: return [2 /*return*/, (_b.sent()).isSuccess()];
            }
        });
    });
}
function sh(command) {
    var rest = [];
    for (var _i = 1; _i < arguments.length; _i++) {
        rest[_i - 1] = arguments[_i];
    }
    return __awaiter(this, void 0, void 0, function () {
        var output;
        return __generator(this, function (_a) {
            switch (_a.label) {
                case 0:
                    output = [];
                    if (!(typeof command !== "string")) return [3 /*break*/, 2];
                    return [4 /*yield*/, run((0, script_js_1.templateScript)(command, rest), output)];
                case 1:
                    _a.sent();
                    return [3 /*break*/, 4];
                case 2: return [4 /*yield*/, run((0, script_js_1.commandScript)(command, null), output, rest[0])];
                case 3:
                    _a.sent();
                    _a.label = 4;
                case 4: return [2 /*return*/, (0, core_1.decodeUtf8)(node_buffer_1.Buffer.concat(output))];
            }
        });
    });
}
/**
 * How this fiber's latest `system` or `sh` ended. Raises `NilAssertionError` before the first.
 *
 * @crystal $?
 * @example
 * await sh`kill $$`;
 * lastStatus().exitSignalOrNull; // => Signal::TERM
 */
function lastStatus() {
    var status = latest.get();
    if (status === undefined)
        throw new core_1.NilAssertionError();
    return status;
}
function run(_a, output_1) {
    return __awaiter(this, arguments, void 0, function (_b, output, _c) {
        var _i, _d, word, child, status_1, error_1;
        var _e, _f;
        var text = _b.text, args = _b.args;
        var _g = _c === void 0 ? {} : _c, signal = _g.signal;
        return __generator(this, function (_h) {
            switch (_h.label) {
                case 0:
                    for (_i = 0, _d = __spreadArray([text], args, true); _i < _d.length; _i++) {
                        word = _d[_i];
                        checkWord(word);
                    }
                    signal === null || signal === void 0 ? void 0 : signal.throwIfAborted();
                    _h.label = 1;
                case 1:
                    _h.trys.push([1, 3, , 4]);
                    child = process
                        .getBuiltinModule("node:child_process")
                        .spawn(SHELL, __spreadArray(["-c", text, "sh"], args, true), {
                        stdio: [0, output === null ? 1 : "pipe", 2],
                    });
                    (_e = child.stdout) === null || _e === void 0 ? void 0 : _e.on("data", function (chunk) { return output === null || output === void 0 ? void 0 : output.push(chunk); });
                    return [4 /*yield*/, (0, internal_2.waitFor)(endOf(child), signal)];
                case 2:
                    status_1 = _h.sent();
                    latest.set(status_1);
                    return [2 /*return*/, status_1];
                case 3:
                    error_1 = _h.sent();
                    child === null || child === void 0 ? void 0 : child.kill();
                    (_f = child === null || child === void 0 ? void 0 : child.stdout) === null || _f === void 0 ? void 0 : _f.destroy();
                    throw (0, file_errors_js_1.fileError)("Error executing process", SHELL, error_1);
                case 4: return [2 /*return*/];
            }
        });
    });
}
function endOf(child) {
    return new Promise(function (resolve, reject) {
        child.on("error", reject);
        child.on("close", function (code, signal) {
            return resolve(signal ? new status_js_1.ProcessStatus((0, signal_js_1.signalNumber)(signal)) : status_js_1.ProcessStatus.get(code !== null && code !== void 0 ? code : 1));
        });
    });
}
function checkWord(word) {
    if (typeof word !== "string")
        throw new core_1.ArgumentError("Expected a string, not ".concat((0, core_1.inspect)(word)));
    (0, null_byte_js_1.checkNoNullByte)(word);
    // Node would put U+FFFD in its place, and so name another file.
    if (!(0, core_1.isValidEncoding)(word)) {
        throw new core_1.ArgumentError("Can't pass invalid UTF-8 to a command: ".concat((0, core_1.inspect)(word)));
    }
}
