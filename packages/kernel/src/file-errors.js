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
Object.defineProperty(exports, "__esModule", { value: true });
exports.FileAccessDeniedError = exports.FileNotFoundError = exports.FileError = void 0;
exports.fileError = fileError;
var core_1 = require("@crystal-ts/core");
var internal_1 = require("@crystal-ts/core/internal");
/**
 * A file could not be opened or run.
 * @crystal File::Error
 */
var FileError = /** @class */ (function (_super) {
    __extends(FileError, _super);
    function FileError(message, options) {
        var _this = _super.call(this, message) || this;
        _this.file = options.file;
        return _this;
    }
    FileError.crystalName = "File::Error";
    return FileError;
}(core_1.IOError));
exports.FileError = FileError;
/**
 * No file has that path.
 * @crystal File::NotFoundError
 */
var FileNotFoundError = /** @class */ (function (_super) {
    __extends(FileNotFoundError, _super);
    function FileNotFoundError() {
        return _super !== null && _super.apply(this, arguments) || this;
    }
    FileNotFoundError.crystalName = "File::NotFoundError";
    return FileNotFoundError;
}(FileError));
exports.FileNotFoundError = FileNotFoundError;
/**
 * The file's permissions forbid it.
 * @crystal File::AccessDeniedError
 */
var FileAccessDeniedError = /** @class */ (function (_super) {
    __extends(FileAccessDeniedError, _super);
    function FileAccessDeniedError() {
        return _super !== null && _super.apply(this, arguments) || this;
    }
    FileAccessDeniedError.crystalName = "File::AccessDeniedError";
    return FileAccessDeniedError;
}(FileError));
exports.FileAccessDeniedError = FileAccessDeniedError;
/** A failed system call on `file` as Crystal's exception. Other errors are unchanged. */
function fileError(action, file, error) {
    var reason = (0, internal_1.systemReason)(error);
    if (reason === null)
        return error;
    var message = "".concat(action, ": '").concat((0, internal_1.quoteString)(file).slice(1, -1), "': ").concat(reason);
    return new (classFor((0, internal_1.errorCode)(error)))(message, { file: file });
}
function classFor(code) {
    if (code === "ENOENT" || code === "ENOTDIR" || code === "ENAMETOOLONG")
        return FileNotFoundError;
    return code === "EACCES" ? FileAccessDeniedError : FileError;
}
