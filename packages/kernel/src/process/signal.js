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
exports.Signal = void 0;
exports.signalNumber = signalNumber;
exports.signalOf = signalOf;
var node_os_1 = require("node:os");
var core_1 = require("@crystal-ts/core");
var internal_1 = require("@crystal-ts/core/internal");
/** The number that this platform gives a signal, or -1 if it lacks it. */
function signalNumber(name) {
    var _a;
    return (_a = node_os_1.constants.signals[name]) !== null && _a !== void 0 ? _a : -1;
}
/**
 * A signal, with this platform's number for it.
 *
 * @crystal Signal
 * @example
 * Signal.KILL.value; // => 9
 */
var Signal = /** @class */ (function (_super) {
    __extends(Signal, _super);
    function Signal(name, value) {
        if (value === void 0) { value = signalNumber("SIG".concat(name)); }
        return _super.call(this, name, value) || this;
    }
    Signal.crystalName = "Signal";
    /** @crystal Signal::INT */
    Signal.INT = new Signal("INT");
    /** @crystal Signal::ILL */
    Signal.ILL = new Signal("ILL");
    /** @crystal Signal::FPE */
    Signal.FPE = new Signal("FPE");
    /** @crystal Signal::SEGV */
    Signal.SEGV = new Signal("SEGV");
    /** @crystal Signal::TERM */
    Signal.TERM = new Signal("TERM");
    /** @crystal Signal::ABRT */
    Signal.ABRT = new Signal("ABRT");
    /** @crystal Signal::HUP */
    Signal.HUP = new Signal("HUP");
    /** @crystal Signal::QUIT */
    Signal.QUIT = new Signal("QUIT");
    /** @crystal Signal::TRAP */
    Signal.TRAP = new Signal("TRAP");
    /** @crystal Signal::IOT */
    Signal.IOT = new Signal("IOT");
    /** @crystal Signal::KILL */
    Signal.KILL = new Signal("KILL");
    /** @crystal Signal::BUS */
    Signal.BUS = new Signal("BUS");
    /** @crystal Signal::SYS */
    Signal.SYS = new Signal("SYS");
    /** @crystal Signal::PIPE */
    Signal.PIPE = new Signal("PIPE");
    /** @crystal Signal::ALRM */
    Signal.ALRM = new Signal("ALRM");
    /** @crystal Signal::URG */
    Signal.URG = new Signal("URG");
    /** @crystal Signal::STOP */
    Signal.STOP = new Signal("STOP");
    /** @crystal Signal::TSTP */
    Signal.TSTP = new Signal("TSTP");
    /** @crystal Signal::CONT */
    Signal.CONT = new Signal("CONT");
    /** @crystal Signal::CHLD */
    Signal.CHLD = new Signal("CHLD");
    /** @crystal Signal::TTIN */
    Signal.TTIN = new Signal("TTIN");
    /** @crystal Signal::TTOU */
    Signal.TTOU = new Signal("TTOU");
    /** @crystal Signal::IO */
    Signal.IO = new Signal("IO");
    /** @crystal Signal::XCPU */
    Signal.XCPU = new Signal("XCPU");
    /** @crystal Signal::XFSZ */
    Signal.XFSZ = new Signal("XFSZ");
    /** @crystal Signal::VTALRM */
    Signal.VTALRM = new Signal("VTALRM");
    /** @crystal Signal::USR1 */
    Signal.USR1 = new Signal("USR1");
    /** @crystal Signal::USR2 */
    Signal.USR2 = new Signal("USR2");
    /** @crystal Signal::WINCH */
    Signal.WINCH = new Signal("WINCH");
    /** @crystal Signal::PWR */
    Signal.PWR = new Signal("PWR");
    /** @crystal Signal::STKFLT */
    Signal.STKFLT = new Signal("STKFLT");
    return Signal;
}(core_1.Enum));
exports.Signal = Signal;
/** Crystal's enums can hold a number that no member has. */
var UnnamedSignal = /** @class */ (function (_super) {
    __extends(UnnamedSignal, _super);
    function UnnamedSignal() {
        return _super !== null && _super.apply(this, arguments) || this;
    }
    UnnamedSignal.of = function (value) {
        var _a;
        return (_a = UnnamedSignal.fromValueOrNull(value)) !== null && _a !== void 0 ? _a : new UnnamedSignal(String(value), value);
    };
    UnnamedSignal.prototype.inspect = function (io) {
        return (0, internal_1.writeOrReturn)("Signal[".concat(this.value, "]"), io);
    };
    return UnnamedSignal;
}(Signal));
function signalOf(value) {
    var _a;
    return (_a = Signal.fromValueOrNull(value)) !== null && _a !== void 0 ? _a : UnnamedSignal.of(value);
}
