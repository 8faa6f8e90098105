"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.openStandardInput = openStandardInput;
exports.openFile = openFile;
var node_buffer_1 = require("node:buffer");
var core_1 = require("@crystal-ts/core");
var internal_1 = require("@crystal-ts/core/internal");
var file_errors_js_1 = require("../file-errors.js");
var null_byte_js_1 = require("../null-byte.js");
var file_source_js_1 = require("./file-source.js");
var stream_source_js_1 = require("./stream-source.js");
function openStandardInput(name) {
    // A worker's `process.stdin` is not connected to the descriptor.
    var isMainThread = process.getBuiltinModule("node:worker_threads").isMainThread;
    try {
        var info = (0, internal_1.fileSystem)().fstatSync(0);
        var mayWait = info.isFIFO() || info.isSocket() || (0, internal_1.isTerminal)(0);
        return mayWait && isMainThread
            ? new stream_source_js_1.StreamSource(process.stdin, 0, name)
            : new file_source_js_1.FileSource(0, name);
    }
    catch (error) {
        throw (0, internal_1.systemError)("read (".concat(name, ")"), error);
    }
}
function openFile(path) {
    (0, null_byte_js_1.checkNoNullByte)(path);
    try {
        var fd = (0, internal_1.fileSystem)().openSync((0, core_1.isValidEncoding)(path) ? path : node_buffer_1.Buffer.from((0, core_1.encodeUtf8)(path)), "r");
        // Bun cannot make a socket of a descriptor.
        if (!(0, internal_1.fileSystem)().fstatSync(fd).isFIFO() || process.versions.bun)
            return new file_source_js_1.FileSource(fd, path);
        var Socket = process.getBuiltinModule("node:net").Socket;
        var options = { fd: fd, readable: true, writable: false, manualStart: true };
        return new stream_source_js_1.StreamSource(new Socket(options), fd, path);
    }
    catch (error) {
        throw (0, file_errors_js_1.fileError)("Error opening file with mode 'r'", path, error);
    }
}
