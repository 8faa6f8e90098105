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
exports.loop = loop;
exports.times = times;
var core_1 = require("@crystal-ts/core");
var thenable_js_1 = require("./thenable.js");
/**
 * Calls the block until it raises or calls `stop`. An async block is awaited each time.
 *
 * @crystal loop
 * @example
 * let power = 1;
 * loop((stop) => (power > 100 ? stop(power) : (power *= 2))); // => 128
 */
function loop(block) {
    var _a;
    var ending;
    var stop = function (value) {
        var result = { breakValue: (value !== null && value !== void 0 ? value : null) };
        ending = result;
        return result;
    };
    var waiting = repeat(function () { return ending === undefined; }, function () { return block(stop); });
    return ((_a = waiting === null || waiting === void 0 ? void 0 : waiting.then(function () { return ending === null || ending === void 0 ? void 0 : ending.breakValue; })) !== null && _a !== void 0 ? _a : ending === null || ending === void 0 ? void 0 : ending.breakValue);
}
function times(count, block) {
    if (!Number.isInteger(count))
        throw new core_1.ArgumentError("Invalid count: ".concat((0, core_1.inspect)(count)));
    if (block === undefined)
        return upTo(count);
    // With no call to tell by, the caller may be expecting a promise.
    if (count <= 0)
        return Promise.resolve();
    var index = 0;
    return repeat(function () { return index < count; }, function () { return block(index++); });
}
function upTo(count) {
    var index;
    return __generator(this, function (_a) {
        switch (_a.label) {
            case 0:
                index = 0;
                _a.label = 1;
            case 1:
                if (!(index < count)) return [3 /*break*/, 4];
                return [4 /*yield*/, index];
            case 2:
                _a.sent();
                _a.label = 3;
            case 3:
                index++;
                return [3 /*break*/, 1];
            case 4: return [2 /*return*/];
        }
    });
}
/** Stays synchronous until a step gives a promise. */
function repeat(goesOn, step) {
    while (goesOn()) {
        var result = step();
        if ((0, thenable_js_1.isThenable)(result))
            return repeatAfter(result, goesOn, step);
    }
    return undefined;
}
function repeatAfter(first, goesOn, step) {
    return __awaiter(this, void 0, void 0, function () {
        return __generator(this, function (_a) {
            switch (_a.label) {
                case 0: return [4 /*yield*/, first];
                case 1:
                    _a.sent();
                    _a.label = 2;
                case 2:
                    if (!goesOn()) return [3 /*break*/, 4];
                    return [4 /*yield*/, step()];
                case 3:
                    _a.sent();
                    return [3 /*break*/, 2];
                case 4: return [2 /*return*/];
            }
        });
    });
}
