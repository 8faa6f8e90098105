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
var _ReadBuffer_instances, _ReadBuffer_storage, _ReadBuffer_source, _ReadBuffer_open, _ReadBuffer_dropped, _ReadBuffer_isAscii, _ReadBuffer_tryWithoutWaiting, _ReadBuffer_takeLater, _ReadBuffer_fill, _ReadBuffer_makeRoom;
Object.defineProperty(exports, "__esModule", { value: true });
exports.ReadBuffer = exports.MORE = void 0;
var node_buffer_1 = require("node:buffer");
var core_1 = require("@crystal-ts/core");
var source_js_1 = require("./source.js");
var CHUNK_SIZE = 65536;
var NO_BYTES = /* @__PURE__ */ node_buffer_1.Buffer.alloc(0);
/** What an attempt gives when the buffer holds too little. */
exports.MORE = Symbol("more");
/** The bytes that were read and not yet used: `bytes` from `start` up to its end. */
var ReadBuffer = /** @class */ (function () {
    function ReadBuffer(open) {
        _ReadBuffer_instances.add(this);
        this.bytes = NO_BYTES;
        this.start = 0;
        this.isClosed = false;
        _ReadBuffer_storage.set(this, NO_BYTES);
        _ReadBuffer_source.set(this, void 0);
        _ReadBuffer_open.set(this, void 0);
        /** How many bytes have gone from the front of the storage. */
        _ReadBuffer_dropped.set(this, 0);
        /** Whether `bytes` is known to be ASCII, which decodes faster. */
        _ReadBuffer_isAscii.set(this, false);
        __classPrivateFieldSet(this, _ReadBuffer_open, open, "f");
    }
    Object.defineProperty(ReadBuffer.prototype, "size", {
        get: function () {
            return this.bytes.length - this.start;
        },
        enumerable: false,
        configurable: true
    });
    /**
     * Reads until `attempt` succeeds, and gives a promise only if that takes waiting. A wait that is
     * aborted has taken nothing, and readers that wait together each get a whole result.
     */
    ReadBuffer.prototype.take = function (attempt, signal) {
        signal === null || signal === void 0 ? void 0 : signal.throwIfAborted();
        var result = __classPrivateFieldGet(this, _ReadBuffer_instances, "m", _ReadBuffer_tryWithoutWaiting).call(this, attempt, 0);
        return result === exports.MORE ? __classPrivateFieldGet(this, _ReadBuffer_instances, "m", _ReadBuffer_takeLater).call(this, attempt, signal) : result;
    };
    /** Takes `length` bytes as text, and drops `skipped` more. */
    ReadBuffer.prototype.takeText = function (length, skipped) {
        if (skipped === void 0) { skipped = 0; }
        var _a = this, bytes = _a.bytes, start = _a.start;
        if (length > node_buffer_1.constants.MAX_STRING_LENGTH)
            throw tooLong();
        this.start += length + skipped;
        // Each text is a copy: a slice of one decoded chunk would keep all of that chunk alive.
        if (__classPrivateFieldGet(this, _ReadBuffer_isAscii, "f"))
            return bytes.toString("latin1", start, start + length);
        var text = bytes.toString("utf8", start, start + length);
        return text.includes("\ufffd") ? (0, core_1.decodeUtf8)(bytes.subarray(start, start + length)) : text;
    };
    /** Takes up to `length` bytes. They are valid until the next read. */
    ReadBuffer.prototype.takeBytes = function (length) {
        var taken = this.bytes.subarray(this.start, this.start + length);
        this.start += taken.length;
        return taken;
    };
    ReadBuffer.prototype.close = function () {
        var _a;
        if (this.isClosed)
            return;
        this.isClosed = true;
        (_a = __classPrivateFieldGet(this, _ReadBuffer_source, "f")) === null || _a === void 0 ? void 0 : _a.close();
    };
    return ReadBuffer;
}());
exports.ReadBuffer = ReadBuffer;
_ReadBuffer_storage = new WeakMap(), _ReadBuffer_source = new WeakMap(), _ReadBuffer_open = new WeakMap(), _ReadBuffer_dropped = new WeakMap(), _ReadBuffer_isAscii = new WeakMap(), _ReadBuffer_instances = new WeakSet(), _ReadBuffer_tryWithoutWaiting = function _ReadBuffer_tryWithoutWaiting(attempt, alreadySeen) {
    if (this.isClosed)
        throw new core_1.IOError("Closed stream");
    for (var seen = alreadySeen, isLast = false;;) {
        var result = attempt(this, isLast, seen);
        if (result !== exports.MORE)
            return result;
        seen = this.size;
        var count = __classPrivateFieldGet(this, _ReadBuffer_instances, "m", _ReadBuffer_fill).call(this);
        if (count === source_js_1.WOULD_BLOCK)
            return exports.MORE;
        isLast = count === 0;
    }
}, _ReadBuffer_takeLater = function _ReadBuffer_takeLater(attempt, signal) {
    return __awaiter(this, void 0, void 0, function () {
        var _a, position, seen, isUntouched, result;
        var _b;
        return __generator(this, function (_c) {
            switch (_c.label) {
                case 0:
                    _a = [__classPrivateFieldGet(this, _ReadBuffer_dropped, "f") + this.start, this.size], position = _a[0], seen = _a[1];
                    return [4 /*yield*/, ((_b = __classPrivateFieldGet(this, _ReadBuffer_source, "f")) === null || _b === void 0 ? void 0 : _b.wait(signal))];
                case 1:
                    _c.sent();
                    isUntouched = position === __classPrivateFieldGet(this, _ReadBuffer_dropped, "f") + this.start;
                    result = __classPrivateFieldGet(this, _ReadBuffer_instances, "m", _ReadBuffer_tryWithoutWaiting).call(this, attempt, isUntouched ? seen : 0);
                    if (result !== exports.MORE)
                        return [2 /*return*/, result];
                    _c.label = 2;
                case 2: return [3 /*break*/, 0];
                case 3: return [2 /*return*/];
            }
        });
    });
}, _ReadBuffer_fill = function _ReadBuffer_fill() {
    var _a;
    __classPrivateFieldSet(this, _ReadBuffer_source, (_a = __classPrivateFieldGet(this, _ReadBuffer_source, "f")) !== null && _a !== void 0 ? _a : __classPrivateFieldGet(this, _ReadBuffer_open, "f").call(this), "f");
    __classPrivateFieldGet(this, _ReadBuffer_instances, "m", _ReadBuffer_makeRoom).call(this);
    var count = __classPrivateFieldGet(this, _ReadBuffer_source, "f").read(__classPrivateFieldGet(this, _ReadBuffer_storage, "f"), this.bytes.length);
    if (count > 0)
        this.bytes = __classPrivateFieldGet(this, _ReadBuffer_storage, "f").subarray(0, this.bytes.length + count);
    __classPrivateFieldSet(this, _ReadBuffer_isAscii, this.bytes.length <= CHUNK_SIZE && (0, node_buffer_1.isAscii)(this.bytes), "f");
    return count;
}, _ReadBuffer_makeRoom = function _ReadBuffer_makeRoom() {
    var _a = this, size = _a.size, start = _a.start;
    if (start === 0 && size < __classPrivateFieldGet(this, _ReadBuffer_storage, "f").length)
        return;
    if (size > node_buffer_1.constants.MAX_STRING_LENGTH)
        throw tooLong();
    var capacity = size < CHUNK_SIZE ? CHUNK_SIZE : size * 2;
    if (capacity !== __classPrivateFieldGet(this, _ReadBuffer_storage, "f").length)
        __classPrivateFieldSet(this, _ReadBuffer_storage, node_buffer_1.Buffer.allocUnsafeSlow(capacity), "f");
    this.bytes.copy(__classPrivateFieldGet(this, _ReadBuffer_storage, "f"), 0, start);
    this.bytes = __classPrivateFieldGet(this, _ReadBuffer_storage, "f").subarray(0, size);
    __classPrivateFieldSet(this, _ReadBuffer_dropped, __classPrivateFieldGet(this, _ReadBuffer_dropped, "f") + start, "f");
    this.start = 0;
};
function tooLong() {
    var most = node_buffer_1.constants.MAX_STRING_LENGTH;
    return new core_1.LimitError("Cannot read more than ".concat(most, " bytes in one piece: read it in parts"));
}
