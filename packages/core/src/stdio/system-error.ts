import { IOError } from "../io/errors.js";

/** Node's `ENOSPC: no space left on device, write` as Crystal's `action: No space left on device`. */
export function systemError(action: string, error: unknown): unknown {
  const reason = error instanceof Error ? /^E[A-Z\d]+: (.)([^,]*)/.exec(error.message) : null;
  return reason ? new IOError(`${action}: ${reason[1]?.toUpperCase()}${reason[2]}`) : error;
}
