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
var __classPrivateFieldGet = (this && this.__classPrivateFieldGet) || function (receiver, state, kind, f) {
    if (kind === "a" && !f) throw new TypeError("Private accessor was defined without a getter");
    if (typeof state === "function" ? receiver !== state || !f : !state.has(receiver)) throw new TypeError("Cannot read private member from an object whose class did not declare it");
    return kind === "m" ? f : kind === "a" ? f.call(receiver) : f ? f.value : state.get(receiver);
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.STDIN = exports.StandardInput = void 0;
exports.gets = gets;
exports.readLine = readLine;
var internal_1 = require("@crystal-ts/core/internal");
var input_js_1 = require("./input.js");
var open_js_1 = require("./open.js");
var read_buffer_js_1 = require("./read-buffer.js");
/**
 * The type of `STDIN`.
 * @crystal IO::FileDescriptor
 */
var StandardInput = /** @class */ (function (_super) {
    __extends(StandardInput, _super);
    function StandardInput() {
        var _this = _super.call(this) || this;
        /**
         * The system's number for it.
         * @crystal IO::FileDescriptor#fd
         */
        _this.fd = 0;
        _StandardInput_buffer.set(_this, new read_buffer_js_1.ReadBuffer(function () { return (0, open_js_1.openStandardInput)("".concat((0, internal_1.referencePrefix)(_this), ">")); }));
        return _this;
    }
    /** @internal */
    StandardInput.prototype.buffer = function () {
        return __classPrivateFieldGet(this, _StandardInput_buffer, "f");
    };
    /**
     * Whether input comes from a terminal.
     * @crystal IO::FileDescriptor#tty?
     */
    StandardInput.prototype.isTty = function () {
        return !this.isClosed() && (0, internal_1.isTerminal)(this.fd);
    };
    /**
     * Stops reading. From then on a read raises `IO.Error`, in a fiber that is waiting too.
     * @crystal IO::FileDescriptor#close
     */
    StandardInput.prototype.close = function () {
        __classPrivateFieldGet(this, _StandardInput_buffer, "f").close();
    };
    /**
     * Whether `close` was called.
     * @crystal IO::FileDescriptor#closed?
     */
    StandardInput.prototype.isClosed = function () {
        return __classPrivateFieldGet(this, _StandardInput_buffer, "f").isClosed;
    };
    StandardInput.prototype.inspect = function (io) {
        return (0, internal_1.writeOrReturn)("#<IO::FileDescriptor:".concat(this.isClosed() ? "(closed)" : " fd=0", ">"), io);
    };
    var _StandardInput_buffer;
    _StandardInput_buffer = new WeakMap();
    StandardInput.crystalName = "IO::FileDescriptor";
    /** @internal */
    StandardInput.instance = new StandardInput();
    return StandardInput;
}(input_js_1.Input));
exports.StandardInput = StandardInput;
/**
 * Standard input. It reads ahead, so use either this or `process.stdin`.
 *
 * @crystal STDIN
 * @example program
 * puts((await STDIN.getsToEnd()).toUpperCase());
 */
exports.STDIN = StandardInput.instance;
/**
 * The next line of `STDIN`, or `null` at its end.
 *
 * @crystal gets
 * @example program
 * puts(`Hello, ${(await gets()) ?? "nobody"}`);
 */
function gets() {
    var args = [];
    for (var _i = 0; _i < arguments.length; _i++) {
        args[_i] = arguments[_i];
    }
    return exports.STDIN.gets.apply(exports.STDIN, args);
}
/**
 * Like `gets`, but raises `IO.EOFError` at the end.
 * @crystal read_line
 */
function readLine() {
    var args = [];
    for (var _i = 0; _i < arguments.length; _i++) {
        args[_i] = arguments[_i];
    }
    return exports.STDIN.readLine.apply(exports.STDIN, args);
}
