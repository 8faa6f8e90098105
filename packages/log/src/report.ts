import { inspectWithBacktrace } from "@crystal-ts/core";
import { STDERR } from "@crystal-ts/core/stdio";

/** Tells standard error of a failure that no caller is there to catch. */
export function reportFailure(error: unknown): void {
  try {
    STDERR.write(`Unhandled exception in log backend: ${inspectWithBacktrace(error)}`);
  } catch {
    // Standard error has failed too. Later entries may still fare better.
  }
}

/** Reports the rejection of `result`, if it is a promise. */
export function reportRejection(result: unknown): Promise<void> | undefined {
  return result instanceof Promise ? result.catch(reportFailure) : undefined;
}

/** Runs `action`, and reports its failure instead of raising it. */
export function reporting(action: () => unknown): Promise<void> | undefined {
  try {
    return reportRejection(action());
  } catch (error) {
    reportFailure(error);
    return undefined;
  }
}
