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
exports.ProcessStatus = void 0;
var core_1 = require("@crystal-ts/core");
var internal_1 = require("@crystal-ts/core/internal");
var exit_reason_js_1 = require("./exit-reason.js");
var signal_js_1 = require("./signal.js");
var SIGNAL_MASK = 0x7f;
var REASONS = {
    abrt: "aborted",
    kill: "aborted",
    quit: "aborted",
    hup: "terminal_disconnected",
    term: "session_ended",
    int: "interrupted",
    trap: "breakpoint",
    segv: "access_violation",
    bus: "bad_memory_access",
    ill: "bad_instruction",
    fpe: "float_exception",
};
/**
 * How a child process ended.
 *
 * @crystal Process::Status
 * @example
 * await system("exit 3");
 * lastStatus(); // => Process::Status[3]
 * lastStatus().equals(Process.Status.get(3)); // => true
 */
var ProcessStatus = /** @class */ (function (_super) {
    __extends(ProcessStatus, _super);
    /**
     * Takes the status as the system packs it. `get` is the portable way.
     * @crystal Process::Status.new
     */
    function ProcessStatus(systemExitStatus) {
        var _this = _super.call(this) || this;
        _this.systemExitStatus = systemExitStatus >>> 0;
        return _this;
    }
    /**
     * The status of a process that exited with this code, or that this signal ended.
     * @crystal Process::Status.[]
     */
    ProcessStatus.get = function (ending) {
        return new ProcessStatus(typeof ending === "number" ? ending << 8 : signal_js_1.Signal.from(ending).value);
    };
    Object.defineProperty(ProcessStatus.prototype, "exitCode", {
        /**
         * The exit code. Raises `RuntimeError` if a signal ended the process.
         * @crystal Process::Status#exit_code
         */
        get: function () {
            var code = this.exitCodeOrNull;
            if (code === null)
                throw new core_1.RuntimeError("Abnormal exit has no exit code");
            return code;
        },
        enumerable: false,
        configurable: true
    });
    Object.defineProperty(ProcessStatus.prototype, "exitCodeOrNull", {
        /**
         * The exit code, or `null` if a signal ended the process.
         * @crystal Process::Status#exit_code?
         */
        get: function () {
            return this.isNormalExit() ? (this.systemExitStatus >> 8) & 0xff : null;
        },
        enumerable: false,
        configurable: true
    });
    Object.defineProperty(ProcessStatus.prototype, "exitSignal", {
        /**
         * The signal that ended the process, or one numbered 0.
         * @deprecated Use `exitSignalOrNull`.
         * @crystal Process::Status#exit_signal
         */
        get: function () {
            return (0, signal_js_1.signalOf)(this.systemExitStatus & SIGNAL_MASK);
        },
        enumerable: false,
        configurable: true
    });
    Object.defineProperty(ProcessStatus.prototype, "exitSignalOrNull", {
        /**
         * The signal that ended the process, if one did.
         * @crystal Process::Status#exit_signal?
         */
        get: function () {
            return this.isSignalExit() ? this.exitSignal : null;
        },
        enumerable: false,
        configurable: true
    });
    Object.defineProperty(ProcessStatus.prototype, "exitStatus", {
        /**
         * The status as the system packs it.
         * @deprecated Use `exitReason`, `exitCode` or `systemExitStatus`.
         * @crystal Process::Status#exit_status
         */
        get: function () {
            return this.systemExitStatus | 0;
        },
        enumerable: false,
        configurable: true
    });
    Object.defineProperty(ProcessStatus.prototype, "exitReason", {
        /**
         * Why the process ended.
         * @crystal Process::Status#exit_reason
         */
        get: function () {
            var _a;
            var signal = this.exitSignalOrNull;
            return exit_reason_js_1.ExitReason.from(signal === null ? "normal" : ((_a = REASONS[signal.symbol]) !== null && _a !== void 0 ? _a : "signal"));
        },
        enumerable: false,
        configurable: true
    });
    Object.defineProperty(ProcessStatus.prototype, "description", {
        /**
         * Why the process ended, as a sentence.
         * @crystal Process::Status#description
         */
        get: function () {
            if (this.exitReason !== exit_reason_js_1.ExitReason.Signal)
                return this.exitReason.description;
            return "Process received and didn't handle signal ".concat(this.exitSignal);
        },
        enumerable: false,
        configurable: true
    });
    /**
     * Whether the exit code is 0.
     * @crystal Process::Status#success?
     */
    ProcessStatus.prototype.isSuccess = function () {
        return this.exitCodeOrNull === 0;
    };
    /**
     * Whether the process ended by itself, with any code.
     * @crystal Process::Status#normal_exit?
     */
    ProcessStatus.prototype.isNormalExit = function () {
        return !this.isSignalExit();
    };
    /**
     * Whether something else ended the process.
     * @crystal Process::Status#abnormal_exit?
     */
    ProcessStatus.prototype.isAbnormalExit = function () {
        return this.isSignalExit();
    };
    /**
     * Whether a signal ended the process.
     * @crystal Process::Status#signal_exit?
     */
    ProcessStatus.prototype.isSignalExit = function () {
        return (this.systemExitStatus & SIGNAL_MASK) !== 0;
    };
    /**
     * Whether `other` is the same status.
     * @crystal Process::Status#==
     */
    ProcessStatus.prototype.equals = function (other) {
        return other instanceof ProcessStatus && other.systemExitStatus === this.systemExitStatus;
    };
    ProcessStatus.prototype.toString = function (io) {
        var signal = this.exitSignalOrNull;
        if (signal === null)
            return (0, internal_1.writeOrReturn)(String(this.exitCode), io);
        return (0, internal_1.writeOrReturn)(signal_js_1.Signal.values().includes(signal) ? signal.name : signal.inspect(), io);
    };
    ProcessStatus.prototype.inspect = function (io) {
        var _a, _b;
        var ending = (_b = (_a = this.exitSignalOrNull) === null || _a === void 0 ? void 0 : _a.inspect()) !== null && _b !== void 0 ? _b : this.exitCode;
        return (0, internal_1.writeOrReturn)("Process::Status[".concat(ending, "]"), io);
    };
    ProcessStatus.crystalName = "Process::Status";
    return ProcessStatus;
}(core_1.Reference));
exports.ProcessStatus = ProcessStatus;
