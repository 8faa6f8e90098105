"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.catchUncaught = catchUncaught;
var internal_1 = require("@crystal-ts/fiber/internal");
var isCatching = false;
/**
 * Passes on what a callback throws or a promise rejects with, unless the program listens for that
 * itself. The unwinding that `exit` begins stops here.
 */
function catchUncaught(onFatal) {
    if (isCatching)
        return;
    isCatching = true;
    process.on("uncaughtException", function (thrown) {
        var isOnlyListener = process.listenerCount("uncaughtException") === 1;
        if (isOnlyListener && !(thrown instanceof internal_1.FiberExit))
            onFatal(thrown);
    });
    // Node does this by itself. Bun would print the reason and carry on.
    if (!process.versions.bun)
        return;
    process.on("unhandledRejection", function (reason) {
        if (process.listenerCount("unhandledRejection") > 1)
            return;
        process.emit("uncaughtException", reason);
    });
}
