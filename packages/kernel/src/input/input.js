"use strict";
var __extends = (this && this.__extends) || (function () {
    var extendStatics = function (d, b) {
        extendStatics = Object.setPrototypeOf ||
            ({ __proto__: [] } instanceof Array && function (d, b) { d.__proto__ = b; }) ||
            function (d, b) { for (var p in b) if (Object.prototype.hasOwnProperty.call(b, p)) d[p] = b[p]; };
        return extendStatics(d, b);
    };
    return function (d, b) {
        if (typeof b !== "function" && b !== null)
            throw new TypeError("Class extends value " + String(b) + " is not a constructor or null");
        extendStatics(d, b);
        function __() { this.constructor = d; }
        d.prototype = b === null ? Object.create(b) : (__.prototype = b.prototype, new __());
    };
})();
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
var __classPrivateFieldGet = (this && this.__classPrivateFieldGet) || function (receiver, state, kind, f) {
    if (kind === "a" && !f) throw new TypeError("Private accessor was defined without a getter");
    if (typeof state === "function" ? receiver !== state || !f : !state.has(receiver)) throw new TypeError("Cannot read private member from an object whose class did not declare it");
    return kind === "m" ? f : kind === "a" ? f.call(receiver) : f ? f.value : state.get(receiver);
};
var _Input_instances, _Input_take, _Input_each;
Object.defineProperty(exports, "__esModule", { value: true });
exports.Input = void 0;
var core_1 = require("@crystal-ts/core");
var characters_js_1 = require("./characters.js");
var each_js_1 = require("./each.js");
var lines_js_1 = require("./lines.js");
var read_buffer_js_1 = require("./read-buffer.js");
var DEFAULT_LINE = /* @__PURE__ */ (0, lines_js_1.lineAttempt)({});
/**
 * The reading methods of `STDIN` and `ARGF`. Other fibers run only while there is nothing to read.
 * Text is UTF-8, in which an invalid byte is kept as the lone surrogate U+DC00 + byte.
 * It is a type for parameters, and not a class to extend.
 *
 * @crystal IO
 */
var Input = /** @class */ (function (_super) {
    __extends(Input, _super);
    function Input() {
        var _this = _super !== null && _super.apply(this, arguments) || this;
        _Input_instances.add(_this);
        return _this;
    }
    /**
     * The next line, or `null` at the end. An empty line is falsy here, so compare with `null`.
     * @crystal IO#gets
     */
    Input.prototype.gets = function () {
        var args = [];
        for (var _i = 0; _i < arguments.length; _i++) {
            args[_i] = arguments[_i];
        }
        return __awaiter(this, void 0, void 0, function () {
            var options;
            return __generator(this, function (_a) {
                if (args.length === 0)
                    return [2 /*return*/, this.buffer().take(DEFAULT_LINE)];
                options = (0, lines_js_1.lineOptions)(args);
                return [2 /*return*/, __classPrivateFieldGet(this, _Input_instances, "m", _Input_take).call(this, (0, lines_js_1.lineAttempt)(options), options)];
            });
        });
    };
    /**
     * Like `gets`, but raises `IO.EOFError` at the end.
     * @crystal IO#read_line
     */
    Input.prototype.readLine = function () {
        var args = [];
        for (var _i = 0; _i < arguments.length; _i++) {
            args[_i] = arguments[_i];
        }
        return __awaiter(this, void 0, void 0, function () {
            var line;
            return __generator(this, function (_a) {
                switch (_a.label) {
                    case 0: return [4 /*yield*/, this.gets.apply(this, args)];
                    case 1:
                        line = _a.sent();
                        if (line === null)
                            throw new core_1.EOFError();
                        return [2 /*return*/, line];
                }
            });
        });
    };
    Input.prototype.eachLine = function () {
        var _this = this;
        var args = [];
        for (var _i = 0; _i < arguments.length; _i++) {
            args[_i] = arguments[_i];
        }
        return __classPrivateFieldGet(this, _Input_instances, "m", _Input_each).call(this, args, function (rest) {
            var options = (0, lines_js_1.lineOptions)(rest);
            var attempt = (0, lines_js_1.lineAttempt)(options);
            if (options.delimiter === "" || options.limit === 0) {
                throw new core_1.ArgumentError("An empty delimiter or a limit of 0 would give lines without end");
            }
            return function () { return __classPrivateFieldGet(_this, _Input_instances, "m", _Input_take).call(_this, attempt, options); };
        });
    };
    /**
     * All the remaining text.
     * @crystal IO#gets_to_end
     */
    Input.prototype.getsToEnd = function (options) {
        return __awaiter(this, void 0, void 0, function () {
            return __generator(this, function (_a) {
                return [2 /*return*/, __classPrivateFieldGet(this, _Input_instances, "m", _Input_take).call(this, lines_js_1.everything, options)];
            });
        });
    };
    /**
     * All the remaining bytes.
     * @crystal IO#getb_to_end
     */
    Input.prototype.getbToEnd = function (options) {
        return __awaiter(this, void 0, void 0, function () {
            return __generator(this, function (_a) {
                return [2 /*return*/, __classPrivateFieldGet(this, _Input_instances, "m", _Input_take).call(this, function (buffer, isLast) { return (isLast ? new Uint8Array(buffer.takeBytes(buffer.size)) : read_buffer_js_1.MORE); }, options)];
            });
        });
    };
    /**
     * Exactly `bytesize` bytes as text, or `IO.EOFError`.
     * @crystal IO#read_string
     */
    Input.prototype.readString = function (bytesize, options) {
        return __awaiter(this, void 0, void 0, function () {
            return __generator(this, function (_a) {
                if (!Number.isInteger(bytesize) || bytesize < 0) {
                    throw new core_1.ArgumentError("Invalid bytesize: ".concat(bytesize));
                }
                return [2 /*return*/, __classPrivateFieldGet(this, _Input_instances, "m", _Input_take).call(this, function (buffer, isLast) {
                        if (buffer.size >= bytesize)
                            return buffer.takeText(bytesize);
                        if (!isLast)
                            return read_buffer_js_1.MORE;
                        buffer.takeBytes(buffer.size);
                        throw new core_1.EOFError();
                    }, options)];
            });
        });
    };
    /**
     * Fills the start of `slice` with what is at hand, and gives the count: 0 at the end.
     * @crystal IO#read
     */
    Input.prototype.read = function (slice, options) {
        return __awaiter(this, void 0, void 0, function () {
            return __generator(this, function (_a) {
                return [2 /*return*/, __classPrivateFieldGet(this, _Input_instances, "m", _Input_take).call(this, function (buffer, isLast) {
                        if (buffer.size === 0 && slice.length > 0 && !isLast)
                            return read_buffer_js_1.MORE;
                        var bytes = buffer.takeBytes(slice.length);
                        slice.set(bytes);
                        return bytes.length;
                    }, options)];
            });
        });
    };
    /**
     * The next byte, or `null` at the end.
     * @crystal IO#read_byte
     */
    Input.prototype.readByte = function (options) {
        return __awaiter(this, void 0, void 0, function () {
            return __generator(this, function (_a) {
                return [2 /*return*/, __classPrivateFieldGet(this, _Input_instances, "m", _Input_take).call(this, characters_js_1.nextByte, options)];
            });
        });
    };
    /**
     * The next character as a string, or `null` at the end. Invalid UTF-8 raises
     * `InvalidByteSequenceError`.
     * @crystal IO#read_char
     */
    Input.prototype.readChar = function (options) {
        return __awaiter(this, void 0, void 0, function () {
            return __generator(this, function (_a) {
                return [2 /*return*/, __classPrivateFieldGet(this, _Input_instances, "m", _Input_take).call(this, characters_js_1.nextChar, options)];
            });
        });
    };
    Input.prototype.eachByte = function () {
        var _this = this;
        var args = [];
        for (var _i = 0; _i < arguments.length; _i++) {
            args[_i] = arguments[_i];
        }
        return __classPrivateFieldGet(this, _Input_instances, "m", _Input_each).call(this, args, function (rest) { return function () { return __classPrivateFieldGet(_this, _Input_instances, "m", _Input_take).call(_this, characters_js_1.nextByte, rest[0]); }; });
    };
    Input.prototype.eachChar = function () {
        var _this = this;
        var args = [];
        for (var _i = 0; _i < arguments.length; _i++) {
            args[_i] = arguments[_i];
        }
        return __classPrivateFieldGet(this, _Input_instances, "m", _Input_each).call(this, args, function (rest) { return function () { return __classPrivateFieldGet(_this, _Input_instances, "m", _Input_take).call(_this, characters_js_1.nextChar, rest[0]); }; });
    };
    return Input;
}(core_1.Reference));
exports.Input = Input;
_Input_instances = new WeakSet(), _Input_take = function _Input_take(attempt, options) {
    return this.buffer().take(attempt, options === null || options === void 0 ? void 0 : options.signal);
}, _Input_each = function _Input_each(args, reader) {
    var block = args.at(-1);
    if (typeof block !== "function")
        return new each_js_1.Items(reader(args));
    return (0, each_js_1.forEach)(reader(args.slice(0, -1)), block);
};
