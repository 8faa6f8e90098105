"use strict";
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
var _FileSource_fd, _FileSource_name;
Object.defineProperty(exports, "__esModule", { value: true });
exports.FileSource = void 0;
var internal_1 = require("@crystal-ts/core/internal");
var fiber_1 = require("@crystal-ts/fiber");
var source_js_1 = require("./source.js");
var RETRY_SECONDS = 0.001;
/** Reads a descriptor directly, so that, as in Crystal, reading a file switches no fiber. */
var FileSource = /** @class */ (function () {
    function FileSource(fd, name) {
        _FileSource_fd.set(this, void 0);
        _FileSource_name.set(this, void 0);
        __classPrivateFieldSet(this, _FileSource_fd, fd, "f");
        __classPrivateFieldSet(this, _FileSource_name, name, "f");
    }
    FileSource.prototype.read = function (target, offset) {
        try {
            return (0, internal_1.fileSystem)().readSync(__classPrivateFieldGet(this, _FileSource_fd, "f"), target, offset, target.length - offset, null);
        }
        catch (error) {
            if ((0, internal_1.errorCode)(error) === "EAGAIN")
                return source_js_1.WOULD_BLOCK;
            // How Windows reports the end of a pipe.
            if ((0, internal_1.errorCode)(error) === "EOF")
                return 0;
            throw (0, internal_1.systemError)("read (".concat(__classPrivateFieldGet(this, _FileSource_name, "f"), ")"), error);
        }
    };
    FileSource.prototype.wait = function (signal) {
        return (0, fiber_1.sleep)(RETRY_SECONDS, { signal: signal });
    };
    FileSource.prototype.close = function () {
        (0, internal_1.fileSystem)().closeSync(__classPrivateFieldGet(this, _FileSource_fd, "f"));
    };
    return FileSource;
}());
exports.FileSource = FileSource;
_FileSource_fd = new WeakMap(), _FileSource_name = new WeakMap();
