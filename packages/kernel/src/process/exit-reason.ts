import { Enum } from "@crystal-ts/core";

const ABNORMAL = "Process terminated abnormally";
const BAD_MEMORY = "Process terminated because of an invalid memory access";

const DESCRIPTIONS: Readonly<Record<ExitReasonSymbol, string>> = {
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

/** The strings that stand for members of `ExitReason`. */
export type ExitReasonSymbol =
  | "normal"
  | "aborted"
  | "interrupted"
  | "breakpoint"
  | "access_violation"
  | "bad_memory_access"
  | "bad_instruction"
  | "float_exception"
  | "signal"
  | "unknown"
  | "terminal_disconnected"
  | "session_ended";

/**
 * Why a process ended.
 * @crystal Process::ExitReason
 */
export class ExitReason extends Enum<ExitReasonSymbol> {
  static readonly crystalName: string = "Process::ExitReason";
  /** @crystal Process::ExitReason::Normal */
  static readonly Normal: ExitReason = new ExitReason("Normal", 0);
  /** @crystal Process::ExitReason::Aborted */
  static readonly Aborted: ExitReason = new ExitReason("Aborted", 1);
  /** @crystal Process::ExitReason::Interrupted */
  static readonly Interrupted: ExitReason = new ExitReason("Interrupted", 2);
  /** @crystal Process::ExitReason::Breakpoint */
  static readonly Breakpoint: ExitReason = new ExitReason("Breakpoint", 3);
  /** @crystal Process::ExitReason::AccessViolation */
  static readonly AccessViolation: ExitReason = new ExitReason("AccessViolation", 4);
  /** @crystal Process::ExitReason::BadMemoryAccess */
  static readonly BadMemoryAccess: ExitReason = new ExitReason("BadMemoryAccess", 5);
  /** @crystal Process::ExitReason::BadInstruction */
  static readonly BadInstruction: ExitReason = new ExitReason("BadInstruction", 6);
  /** @crystal Process::ExitReason::FloatException */
  static readonly FloatException: ExitReason = new ExitReason("FloatException", 7);
  /** @crystal Process::ExitReason::Signal */
  static readonly Signal: ExitReason = new ExitReason("Signal", 8);
  /** @crystal Process::ExitReason::Unknown */
  static readonly Unknown: ExitReason = new ExitReason("Unknown", 9);
  /** @crystal Process::ExitReason::TerminalDisconnected */
  static readonly TerminalDisconnected: ExitReason = new ExitReason("TerminalDisconnected", 10);
  /** @crystal Process::ExitReason::SessionEnded */
  static readonly SessionEnded: ExitReason = new ExitReason("SessionEnded", 11);

  /**
   * The reason as a sentence.
   * @crystal Process::ExitReason#description
   */
  get description(): string {
    return DESCRIPTIONS[this.symbol];
  }

  /**
   * Whether the process ended by itself.
   * @crystal Process::ExitReason#normal?
   */
  isNormal(): boolean {
    return this === ExitReason.Normal;
  }

  /**
   * Whether something else ended the process.
   * @crystal Process::ExitReason#abnormal?
   */
  isAbnormal(): boolean {
    return !this.isNormal();
  }

  /** @crystal Process::ExitReason#aborted? */
  isAborted(): boolean {
    return this === ExitReason.Aborted;
  }

  /** @crystal Process::ExitReason#interrupted? */
  isInterrupted(): boolean {
    return this === ExitReason.Interrupted;
  }

  /** @crystal Process::ExitReason#breakpoint? */
  isBreakpoint(): boolean {
    return this === ExitReason.Breakpoint;
  }

  /** @crystal Process::ExitReason#access_violation? */
  isAccessViolation(): boolean {
    return this === ExitReason.AccessViolation;
  }

  /** @crystal Process::ExitReason#bad_memory_access? */
  isBadMemoryAccess(): boolean {
    return this === ExitReason.BadMemoryAccess;
  }

  /** @crystal Process::ExitReason#bad_instruction? */
  isBadInstruction(): boolean {
    return this === ExitReason.BadInstruction;
  }

  /** @crystal Process::ExitReason#float_exception? */
  isFloatException(): boolean {
    return this === ExitReason.FloatException;
  }

  /** @crystal Process::ExitReason#signal? */
  isSignal(): boolean {
    return this === ExitReason.Signal;
  }

  /** @crystal Process::ExitReason#unknown? */
  isUnknown(): boolean {
    return this === ExitReason.Unknown;
  }

  /** @crystal Process::ExitReason#terminal_disconnected? */
  isTerminalDisconnected(): boolean {
    return this === ExitReason.TerminalDisconnected;
  }

  /** @crystal Process::ExitReason#session_ended? */
  isSessionEnded(): boolean {
    return this === ExitReason.SessionEnded;
  }
}
