import { constants } from "node:os";
import { Enum, type IO } from "@crystal-ts/core";
import { writeOrReturn } from "@crystal-ts/core/internal";

/** The strings that stand for members of `Signal`. */
export type SignalSymbol =
  | "int"
  | "ill"
  | "fpe"
  | "segv"
  | "term"
  | "abrt"
  | "hup"
  | "quit"
  | "trap"
  | "iot"
  | "kill"
  | "bus"
  | "sys"
  | "pipe"
  | "alrm"
  | "urg"
  | "stop"
  | "tstp"
  | "cont"
  | "chld"
  | "ttin"
  | "ttou"
  | "io"
  | "xcpu"
  | "xfsz"
  | "vtalrm"
  | "usr1"
  | "usr2"
  | "winch"
  | "pwr"
  | "stkflt";

/** The number that this platform gives a signal, or -1 if it lacks it. */
export function signalNumber(name: string): number {
  return constants.signals[name as NodeJS.Signals] ?? -1;
}

/**
 * A signal, with this platform's number for it.
 *
 * @crystal Signal
 * @example
 * Signal.KILL.value; // => 9
 */
export class Signal extends Enum<SignalSymbol> {
  static readonly crystalName: string = "Signal";
  /** @crystal Signal::INT */
  static readonly INT: Signal = new Signal("INT");
  /** @crystal Signal::ILL */
  static readonly ILL: Signal = new Signal("ILL");
  /** @crystal Signal::FPE */
  static readonly FPE: Signal = new Signal("FPE");
  /** @crystal Signal::SEGV */
  static readonly SEGV: Signal = new Signal("SEGV");
  /** @crystal Signal::TERM */
  static readonly TERM: Signal = new Signal("TERM");
  /** @crystal Signal::ABRT */
  static readonly ABRT: Signal = new Signal("ABRT");
  /** @crystal Signal::HUP */
  static readonly HUP: Signal = new Signal("HUP");
  /** @crystal Signal::QUIT */
  static readonly QUIT: Signal = new Signal("QUIT");
  /** @crystal Signal::TRAP */
  static readonly TRAP: Signal = new Signal("TRAP");
  /** @crystal Signal::IOT */
  static readonly IOT: Signal = new Signal("IOT");
  /** @crystal Signal::KILL */
  static readonly KILL: Signal = new Signal("KILL");
  /** @crystal Signal::BUS */
  static readonly BUS: Signal = new Signal("BUS");
  /** @crystal Signal::SYS */
  static readonly SYS: Signal = new Signal("SYS");
  /** @crystal Signal::PIPE */
  static readonly PIPE: Signal = new Signal("PIPE");
  /** @crystal Signal::ALRM */
  static readonly ALRM: Signal = new Signal("ALRM");
  /** @crystal Signal::URG */
  static readonly URG: Signal = new Signal("URG");
  /** @crystal Signal::STOP */
  static readonly STOP: Signal = new Signal("STOP");
  /** @crystal Signal::TSTP */
  static readonly TSTP: Signal = new Signal("TSTP");
  /** @crystal Signal::CONT */
  static readonly CONT: Signal = new Signal("CONT");
  /** @crystal Signal::CHLD */
  static readonly CHLD: Signal = new Signal("CHLD");
  /** @crystal Signal::TTIN */
  static readonly TTIN: Signal = new Signal("TTIN");
  /** @crystal Signal::TTOU */
  static readonly TTOU: Signal = new Signal("TTOU");
  /** @crystal Signal::IO */
  static readonly IO: Signal = new Signal("IO");
  /** @crystal Signal::XCPU */
  static readonly XCPU: Signal = new Signal("XCPU");
  /** @crystal Signal::XFSZ */
  static readonly XFSZ: Signal = new Signal("XFSZ");
  /** @crystal Signal::VTALRM */
  static readonly VTALRM: Signal = new Signal("VTALRM");
  /** @crystal Signal::USR1 */
  static readonly USR1: Signal = new Signal("USR1");
  /** @crystal Signal::USR2 */
  static readonly USR2: Signal = new Signal("USR2");
  /** @crystal Signal::WINCH */
  static readonly WINCH: Signal = new Signal("WINCH");
  /** @crystal Signal::PWR */
  static readonly PWR: Signal = new Signal("PWR");
  /** @crystal Signal::STKFLT */
  static readonly STKFLT: Signal = new Signal("STKFLT");

  protected constructor(name: string, value: number = signalNumber(`SIG${name}`)) {
    super(name, value);
  }
}

/** Crystal's enums can hold a number that no member has. */
class UnnamedSignal extends Signal {
  static of(value: number): Signal {
    return UnnamedSignal.fromValueOrNull(value) ?? new UnnamedSignal(String(value), value);
  }

  override inspect(): string;
  override inspect(io: IO): void;
  override inspect(io?: IO): string | undefined {
    return writeOrReturn(`Signal[${this.value}]`, io);
  }
}

export function signalOf(value: number): Signal {
  return Signal.fromValueOrNull(value) ?? UnnamedSignal.of(value);
}
