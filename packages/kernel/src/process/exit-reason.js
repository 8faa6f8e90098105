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
exports.ExitReason = void 0;
var core_1 = require("@crystal-ts/core");
var ABNORMAL = "Process terminated abnormally";
var BAD_MEMORY = "Process terminated because of an invalid memory access";
var DESCRIPTIONS = {
    normal: "Process exited normally",
    aborted: ABNORMAL,
    interrupted: "Process was interrupted",
    breakpoint: "Process hit a breakpoint and no debugger was attached",
    access_violation: BAD_MEMORY,
    bad_memory_access: BAD_MEMORY,
    bad_instruction: "Process terminated because of an invalid instruction",
    float_exception: "Process terminated because of a floating-point system exception",
    signal: "Process terminated because of an unhandled signal",
    unknown: "Process terminated abnormally, the cause is unknown",
    terminal_disconnected: ABNORMAL,
    session_ended: ABNORMAL,
};
/**
 * Why a process ended.
 * @crystal Process::ExitReason
 */
var ExitReason = /** @class */ (function (_super) {
    __extends(ExitReason, _super);
    function ExitReason() {
        return _super !== null && _super.apply(this, arguments) || this;
    }
    Object.defineProperty(ExitReason.prototype, "description", {
        /**
         * The reason as a sentence.
         * @crystal Process::ExitReason#description
         */
        get: function () {
            return DESCRIPTIONS[this.symbol];
        },
        enumerable: false,
        configurable: true
    });
    /**
     * Whether the process ended by itself.
     * @crystal Process::ExitReason#normal?
     */
    ExitReason.prototype.isNormal = function () {
        return this === ExitReason.Normal;
    };
    /**
     * Whether something else ended the process.
     * @crystal Process::ExitReason#abnormal?
     */
    ExitReason.prototype.isAbnormal = function () {
        return !this.isNormal();
    };
    ExitReason.crystalName = "Process::ExitReason";
    /** @crystal Process::ExitReason::Normal */
    ExitReason.Normal = new ExitReason("Normal", 0);
    /** @crystal Process::ExitReason::Aborted */
    ExitReason.Aborted = new ExitReason("Aborted", 1);
    /** @crystal Process::ExitReason::Interrupted */
    ExitReason.Interrupted = new ExitReason("Interrupted", 2);
    /** @crystal Process::ExitReason::Breakpoint */
    ExitReason.Breakpoint = new ExitReason("Breakpoint", 3);
    /** @crystal Process::ExitReason::AccessViolation */
    ExitReason.AccessViolation = new ExitReason("AccessViolation", 4);
    /** @crystal Process::ExitReason::BadMemoryAccess */
    ExitReason.BadMemoryAccess = new ExitReason("BadMemoryAccess", 5);
    /** @crystal Process::ExitReason::BadInstruction */
    ExitReason.BadInstruction = new ExitReason("BadInstruction", 6);
    /** @crystal Process::ExitReason::FloatException */
    ExitReason.FloatException = new ExitReason("FloatException", 7);
    /** @crystal Process::ExitReason::Signal */
    ExitReason.Signal = new ExitReason("Signal", 8);
    /** @crystal Process::ExitReason::Unknown */
    ExitReason.Unknown = new ExitReason("Unknown", 9);
    /** @crystal Process::ExitReason::TerminalDisconnected */
    ExitReason.TerminalDisconnected = new ExitReason("TerminalDisconnected", 10);
    /** @crystal Process::ExitReason::SessionEnded */
    ExitReason.SessionEnded = new ExitReason("SessionEnded", 11);
    return ExitReason;
}(core_1.Enum));
exports.ExitReason = ExitReason;
