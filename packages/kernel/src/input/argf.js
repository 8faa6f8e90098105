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
var _FileChain_instances, _FileChain_paths, _FileChain_current, _FileChain_readCurrent;
Object.defineProperty(exports, "__esModule", { value: true });
exports.ARGF = exports.ArgumentFiles = void 0;
var core_1 = require("@crystal-ts/core");
var constants_js_1 = require("../constants.js");
var input_js_1 = require("./input.js");
var open_js_1 = require("./open.js");
var read_buffer_js_1 = require("./read-buffer.js");
var stdin_js_1 = require("./stdin.js");
/** Files one after another, each taken from `paths` when its turn comes. */
var FileChain = /** @class */ (function () {
    function FileChain(paths) {
        _FileChain_instances.add(this);
        _FileChain_paths.set(this, void 0);
        _FileChain_current.set(this, null);
        __classPrivateFieldSet(this, _FileChain_paths, paths, "f");
    }
    FileChain.prototype.read = function (target, offset) {
        for (;;) {
            var count = __classPrivateFieldGet(this, _FileChain_instances, "m", _FileChain_readCurrent).call(this, target, offset);
            if (count !== 0)
                return count;
            this.close();
            var path = __classPrivateFieldGet(this, _FileChain_paths, "f").shift();
            if (path === undefined)
                return 0;
            this.path = path;
            __classPrivateFieldSet(this, _FileChain_current, (0, open_js_1.openFile)(path), "f");
        }
    };
    FileChain.prototype.wait = function (signal) {
        return __awaiter(this, void 0, void 0, function () {
            var _a;
            return __generator(this, function (_b) {
                switch (_b.label) {
                    case 0: return [4 /*yield*/, ((_a = __classPrivateFieldGet(this, _FileChain_current, "f")) === null || _a === void 0 ? void 0 : _a.wait(signal))];
                    case 1:
                        _b.sent();
                        return [2 /*return*/];
                }
            });
        });
    };
    FileChain.prototype.close = function () {
        var _a;
        (_a = __classPrivateFieldGet(this, _FileChain_current, "f")) === null || _a === void 0 ? void 0 : _a.close();
        __classPrivateFieldSet(this, _FileChain_current, null, "f");
    };
    return FileChain;
}());
_FileChain_paths = new WeakMap(), _FileChain_current = new WeakMap(), _FileChain_instances = new WeakSet(), _FileChain_readCurrent = function _FileChain_readCurrent(target, offset) {
    var _a, _b;
    try {
        return (_b = (_a = __classPrivateFieldGet(this, _FileChain_current, "f")) === null || _a === void 0 ? void 0 : _a.read(target, offset)) !== null && _b !== void 0 ? _b : 0;
    }
    catch (error) {
        this.close();
        throw error;
    }
};
/**
 * The type of `ARGF`. Make one to read other files the same way.
 * @crystal IO::ARGF
 */
var ArgumentFiles = /** @class */ (function (_super) {
    __extends(ArgumentFiles, _super);
    /**
     * Reads the files in `argv`, or `stdin` if that is empty at the first read.
     * @crystal IO::ARGF.new
     */
    function ArgumentFiles(argv, stdin) {
        if (stdin === void 0) { stdin = stdin_js_1.STDIN; }
        var _this = _super.call(this) || this;
        _ArgumentFiles_argv.set(_this, void 0);
        _ArgumentFiles_stdin.set(_this, void 0);
        _ArgumentFiles_files.set(_this, void 0);
        _ArgumentFiles_fileBuffer.set(_this, new read_buffer_js_1.ReadBuffer(function () { return __classPrivateFieldGet(_this, _ArgumentFiles_files, "f"); }));
        _ArgumentFiles_buffer.set(_this, void 0);
        __classPrivateFieldSet(_this, _ArgumentFiles_argv, argv, "f");
        __classPrivateFieldSet(_this, _ArgumentFiles_stdin, stdin, "f");
        __classPrivateFieldSet(_this, _ArgumentFiles_files, new FileChain(argv), "f");
        return _this;
    }
    /** @internal */
    ArgumentFiles.prototype.buffer = function () {
        var _a;
        __classPrivateFieldSet(this, _ArgumentFiles_buffer, (_a = __classPrivateFieldGet(this, _ArgumentFiles_buffer, "f")) !== null && _a !== void 0 ? _a : (__classPrivateFieldGet(this, _ArgumentFiles_argv, "f").length === 0 ? __classPrivateFieldGet(this, _ArgumentFiles_stdin, "f").buffer() : __classPrivateFieldGet(this, _ArgumentFiles_fileBuffer, "f")), "f");
        return __classPrivateFieldGet(this, _ArgumentFiles_buffer, "f");
    };
    Object.defineProperty(ArgumentFiles.prototype, "path", {
        /**
         * The file being read or about to be, or `"-"` for standard input.
         * @crystal IO::ARGF#path
         */
        get: function () {
            var _a, _b;
            return (_b = (_a = __classPrivateFieldGet(this, _ArgumentFiles_files, "f").path) !== null && _a !== void 0 ? _a : __classPrivateFieldGet(this, _ArgumentFiles_argv, "f")[0]) !== null && _b !== void 0 ? _b : "-";
        },
        enumerable: false,
        configurable: true
    });
    /**
     * Closes the file being read, for when reading stops early. Standard input stays open.
     * @crystal IO#close
     */
    ArgumentFiles.prototype.close = function () {
        __classPrivateFieldGet(this, _ArgumentFiles_fileBuffer, "f").close();
    };
    /**
     * Always raises `IO.Error`.
     * @crystal IO::ARGF#write
     */
    ArgumentFiles.prototype.write = function (_data) {
        throw new core_1.IOError("Can't write to ARGF");
    };
    var _ArgumentFiles_argv, _ArgumentFiles_stdin, _ArgumentFiles_files, _ArgumentFiles_fileBuffer, _ArgumentFiles_buffer;
    _ArgumentFiles_argv = new WeakMap(), _ArgumentFiles_stdin = new WeakMap(), _ArgumentFiles_files = new WeakMap(), _ArgumentFiles_fileBuffer = new WeakMap(), _ArgumentFiles_buffer = new WeakMap();
    ArgumentFiles.crystalName = "IO::ARGF";
    return ArgumentFiles;
}(input_js_1.Input));
exports.ArgumentFiles = ArgumentFiles;
/**
 * The files named in `ARGV`, read as one stream, or `STDIN` when there are none. A file that cannot
 * be opened raises `FileError` when its turn comes, and the next read goes on with the one after.
 *
 * @crystal ARGF
 * @example program
 * for await (const line of ARGF.eachLine()) puts(`${ARGF.path}: ${line}`);
 */
exports.ARGF = new ArgumentFiles(constants_js_1.ARGV);
