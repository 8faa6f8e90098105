import { ExitReason as Reason } from "./exit-reason.js";
import { ProcessStatus } from "./status.js";

function quote(words: string | Iterable<string>): string {
  return Array.from(typeof words === "string" ? [words] : words, (word) =>
    /^[\w%+,\-./:=@]+$/.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`,
  ).join(" ");
}

/**
 * The names under Crystal's `Process`.
 * @crystal Process
 */
export const Process: {
  /** @crystal Process::Status */
  readonly Status: typeof ProcessStatus;
  /** @crystal Process::ExitReason */
  readonly ExitReason: typeof Reason;
  /**
   * Quotes words for a POSIX shell, to stand outside any other quotes.
   *
   * @crystal Process.quote
   * @example
   * Process.quote(["ls", "my notes"]); // => "ls 'my notes'"
   */
  quote(words: string | Iterable<string>): string;
} = { Status: ProcessStatus, ExitReason: Reason, quote };

export declare namespace Process {
  type Status = ProcessStatus;
  type ExitReason = Reason;
}
