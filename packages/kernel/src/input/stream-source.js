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
var __classPrivateFieldSet = (this && this.__classPrivateFieldSet) || function (receiver, state, value, kind, f) {
    if (kind === "m") throw new TypeError("Private method is not writable");
    if (kind === "a" && !f) throw new TypeError("Private accessor was defined without a setter");
    if (typeof state === "function" ? receiver !== state || !f : !state.has(receiver)) throw new TypeError("Cannot write private member to an object whose class did not declare it");
    return (kind === "a" ? f.call(receiver, value) : f ? f.value = value : state.set(receiver, value)), value;
};
var __classPrivateFieldGet = (this && this.__classPrivateFieldGet) || function (receiver, state, kind, f) {
    if (kind === "a" && !f) throw new TypeError("Private accessor was defined without a getter");
    if (typeof state === "function" ? receiver !== state || !f : !state.has(receiver)) throw new TypeError("Cannot read private member from an object whose class did not declare it");
    return kind === "m" ? f : kind === "a" ? f.call(receiver) : f ? f.value : state.get(receiver);
};
var _StreamSource_instances, _StreamSource_stream, _StreamSource_direct, _StreamSource_name, _StreamSource_chunks, _StreamSource_waiters, _StreamSource_failure, _StreamSource_keep, _StreamSource_collectBuffered, _StreamSource_wake, _StreamSource_stopBlocking;
Object.defineProperty(exports, "__esModule", { value: true });
exports.StreamSource = void 0;
var internal_1 = require("@crystal-ts/core/internal");
var internal_2 = require("@crystal-ts/fiber/internal");
var file_source_js_1 = require("./file-source.js");
var source_js_1 = require("./source.js");
/**
 * A pipe, socket or terminal. What has already arrived is read directly, which switches no fiber.
 * The stream flows only while a fiber waits: at other times it must not keep the process alive,
 * or take input that is meant for a child process.
 */
var StreamSource = /** @class */ (function () {
    function StreamSource(stream, fd, name) {
        var _this = this;
        _StreamSource_instances.add(this);
        _StreamSource_stream.set(this, void 0);
        _StreamSource_direct.set(this, void 0);
        _StreamSource_name.set(this, void 0);
        _StreamSource_chunks.set(this, []);
        _StreamSource_waiters.set(this, new Set());
        _StreamSource_failure.set(this, null);
        _StreamSource_keep.set(this, function (chunk) {
            var _a;
            var encoding = (_a = __classPrivateFieldGet(_this, _StreamSource_stream, "f").readableEncoding) !== null && _a !== void 0 ? _a : undefined;
            __classPrivateFieldGet(_this, _StreamSource_chunks, "f").push(typeof chunk === "string" ? Buffer.from(chunk, encoding) : chunk);
            __classPrivateFieldGet(_this, _StreamSource_instances, "m", _StreamSource_wake).call(_this);
        });
        __classPrivateFieldSet(this, _StreamSource_stream, stream, "f");
        __classPrivateFieldSet(this, _StreamSource_direct, new file_source_js_1.FileSource(fd, name), "f");
        __classPrivateFieldSet(this, _StreamSource_name, name, "f");
        stream.on("end", function () { return __classPrivateFieldGet(_this, _StreamSource_instances, "m", _StreamSource_wake).call(_this); });
        stream.on("close", function () { return __classPrivateFieldGet(_this, _StreamSource_instances, "m", _StreamSource_wake).call(_this); });
        stream.on("error", function (error) {
            __classPrivateFieldSet(_this, _StreamSource_failure, error, "f");
            __classPrivateFieldGet(_this, _StreamSource_instances, "m", _StreamSource_wake).call(_this);
        });
    }
    StreamSource.prototype.read = function (target, offset) {
        var stream = __classPrivateFieldGet(this, _StreamSource_stream, "f");
        if (__classPrivateFieldGet(this, _StreamSource_chunks, "f").length === 0 && stream.readableLength > 0)
            __classPrivateFieldGet(this, _StreamSource_instances, "m", _StreamSource_collectBuffered).call(this);
        var chunk = __classPrivateFieldGet(this, _StreamSource_chunks, "f").shift();
        if (chunk !== undefined) {
            var count = Math.min(chunk.length, target.length - offset);
            target.set(chunk.subarray(0, count), offset);
            if (count < chunk.length)
                __classPrivateFieldGet(this, _StreamSource_chunks, "f").unshift(chunk.subarray(count));
            return count;
        }
        if (__classPrivateFieldGet(this, _StreamSource_failure, "f") !== null)
            throw (0, internal_1.systemError)("read (".concat(__classPrivateFieldGet(this, _StreamSource_name, "f"), ")"), __classPrivateFieldGet(this, _StreamSource_failure, "f"));
        if (stream.readableEnded || stream.destroyed)
            return 0;
        return __classPrivateFieldGet(this, _StreamSource_instances, "m", _StreamSource_stopBlocking).call(this) ? __classPrivateFieldGet(this, _StreamSource_direct, "f").read(target, offset) : source_js_1.WOULD_BLOCK;
    };
    StreamSource.prototype.wait = function (signal) {
        return __awaiter(this, void 0, void 0, function () {
            var wake, woken;
            return __generator(this, function (_a) {
                switch (_a.label) {
                    case 0:
                        wake = function () { };
                        woken = new Promise(function (resolve) {
                            wake = resolve;
                        });
                        if (__classPrivateFieldGet(this, _StreamSource_waiters, "f").size === 0)
                            __classPrivateFieldGet(this, _StreamSource_stream, "f").on("data", __classPrivateFieldGet(this, _StreamSource_keep, "f")).resume();
                        __classPrivateFieldGet(this, _StreamSource_waiters, "f").add(wake);
                        _a.label = 1;
                    case 1:
                        _a.trys.push([1, , 3, 4]);
                        return [4 /*yield*/, (0, internal_2.waitFor)(woken, signal)];
                    case 2:
                        _a.sent();
                        return [3 /*break*/, 4];
                    case 3:
                        __classPrivateFieldGet(this, _StreamSource_waiters, "f").delete(wake);
                        if (__classPrivateFieldGet(this, _StreamSource_waiters, "f").size === 0)
                            __classPrivateFieldGet(this, _StreamSource_stream, "f").pause().off("data", __classPrivateFieldGet(this, _StreamSource_keep, "f"));
                        return [7 /*endfinally*/];
                    case 4: return [2 /*return*/];
                }
            });
        });
    };
    StreamSource.prototype.close = function () {
        __classPrivateFieldGet(this, _StreamSource_stream, "f").destroy();
    };
    return StreamSource;
}());
exports.StreamSource = StreamSource;
_StreamSource_stream = new WeakMap(), _StreamSource_direct = new WeakMap(), _StreamSource_name = new WeakMap(), _StreamSource_chunks = new WeakMap(), _StreamSource_waiters = new WeakMap(), _StreamSource_failure = new WeakMap(), _StreamSource_keep = new WeakMap(), _StreamSource_instances = new WeakSet(), _StreamSource_collectBuffered = function _StreamSource_collectBuffered() {
    var chunk = __classPrivateFieldGet(this, _StreamSource_stream, "f").read();
    // While a fiber waits, the listener has been given it.
    if (chunk !== null && __classPrivateFieldGet(this, _StreamSource_waiters, "f").size === 0)
        __classPrivateFieldGet(this, _StreamSource_keep, "f").call(this, chunk);
}, _StreamSource_wake = function _StreamSource_wake() {
    for (var _i = 0, _a = __classPrivateFieldGet(this, _StreamSource_waiters, "f"); _i < _a.length; _i++) {
        var wake = _a[_i];
        wake();
    }
}, _StreamSource_stopBlocking = function _StreamSource_stopBlocking() {
    var _a, _b;
    return process.platform !== "win32" && ((_b = (_a = __classPrivateFieldGet(this, _StreamSource_stream, "f")._handle) === null || _a === void 0 ? void 0 : _a.setBlocking) === null || _b === void 0 ? void 0 : _b.call(_a, false)) === 0;
};
