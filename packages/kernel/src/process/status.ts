import { type EnumLike, type IO, Reference, RuntimeError } from "@crystal-ts/core";
import { writeOrReturn } from "@crystal-ts/core/internal";
import { ExitReason, type ExitReasonSymbol } from "./exit-reason.js";
import { Signal, type SignalSymbol, signalOf } from "./signal.js";

const SIGNAL_MASK = 0x7f;

const REASONS: Readonly<Partial<Record<SignalSymbol, ExitReasonSymbol>>> = {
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
export class ProcessStatus extends Reference {
  static readonly crystalName: string = "Process::Status";

  /**
   * The status as the system packs it.
   * @crystal Process::Status#system_exit_status
   */
  readonly systemExitStatus: number;

  /**
   * Takes the status as the system packs it. `get` is the portable way.
   * @crystal Process::Status.new
   */
  constructor(systemExitStatus: number) {
    super();
    this.systemExitStatus = systemExitStatus >>> 0;
  }

  /**
   * The status of a process that exited with this code, or that this signal ended.
   * @crystal Process::Status.[]
   */
  static get(ending: number | EnumLike<Signal>): ProcessStatus {
    return new ProcessStatus(typeof ending === "number" ? ending << 8 : Signal.from(ending).value);
  }

  /**
   * The exit code. Raises `RuntimeError` if a signal ended the process.
   * @crystal Process::Status#exit_code
   */
  get exitCode(): number {
    const code = this.exitCodeOrNull;
    if (code === null) throw new RuntimeError("Abnormal exit has no exit code");
    return code;
  }

  /**
   * The exit code, or `null` if a signal ended the process.
   * @crystal Process::Status#exit_code?
   */
  get exitCodeOrNull(): number | null {
    return this.isNormalExit() ? (this.systemExitStatus >> 8) & 0xff : null;
  }

  /**
   * The signal that ended the process, or one numbered 0.
   * @deprecated Use `exitSignalOrNull`.
   * @crystal Process::Status#exit_signal
   */
  get exitSignal(): Signal {
    return signalOf(this.systemExitStatus & SIGNAL_MASK);
  }

  /**
   * The signal that ended the process, if one did.
   * @crystal Process::Status#exit_signal?
   */
  get exitSignalOrNull(): Signal | null {
    return this.isSignalExit() ? this.exitSignal : null;
  }

  /**
   * The status as the system packs it.
   * @deprecated Use `exitReason`, `exitCode` or `systemExitStatus`.
   * @crystal Process::Status#exit_status
   */
  get exitStatus(): number {
    return this.systemExitStatus | 0;
  }

  /**
   * Why the process ended.
   * @crystal Process::Status#exit_reason
   */
  get exitReason(): ExitReason {
    const signal = this.exitSignalOrNull;
    return ExitReason.from(signal === null ? "normal" : (REASONS[signal.symbol] ?? "signal"));
  }

  /**
   * Why the process ended, as a sentence.
   * @crystal Process::Status#description
   */
  get description(): string {
    if (this.exitReason !== ExitReason.Signal) return this.exitReason.description;
    return `Process received and didn't handle signal ${this.exitSignal}`;
  }

  /**
   * Whether the exit code is 0.
   * @crystal Process::Status#success?
   */
  isSuccess(): boolean {
    return this.exitCodeOrNull === 0;
  }

  /**
   * Whether the process ended by itself, with any code.
   * @crystal Process::Status#normal_exit?
   */
  isNormalExit(): boolean {
    return !this.isSignalExit();
  }

  /**
   * Whether something else ended the process.
   * @crystal Process::Status#abnormal_exit?
   */
  isAbnormalExit(): boolean {
    return this.isSignalExit();
  }

  /**
   * Whether a signal ended the process.
   * @crystal Process::Status#signal_exit?
   */
  isSignalExit(): boolean {
    return (this.systemExitStatus & SIGNAL_MASK) !== 0;
  }

  /**
   * Whether `other` is the same status.
   * @crystal Process::Status#==
   */
  override equals(other: unknown): boolean {
    return other instanceof ProcessStatus && other.systemExitStatus === this.systemExitStatus;
  }

  /**
   * The exit code, or the signal's name.
   * @crystal Process::Status#to_s
   */
  override toString(): string;
  override toString(io: IO): void;
  override toString(io?: IO): string | undefined {
    const signal = this.exitSignalOrNull;
    if (signal === null) return writeOrReturn(String(this.exitCode), io);
    return writeOrReturn(Signal.values().includes(signal) ? signal.name : signal.inspect(), io);
  }

  /**
   * The class, with the exit code or the signal.
   * @crystal Process::Status#inspect
   */
  override inspect(): string;
  override inspect(io: IO): void;
  override inspect(io?: IO): string | undefined {
    const ending = this.exitSignalOrNull?.inspect() ?? this.exitCode;
    return writeOrReturn(`Process::Status[${ending}]`, io);
  }
}
