import { ConnectError } from "../errors.js";
import { describeCode } from "../os-error.js";

/** What a block that returns `T` can end a lookup with: anything but an error. */
export type Accepted<T> = Exclude<Awaited<T>, Error>;

/** The first result of `attempt` that is not an error. If all are, the last one is raised. */
export async function firstAccepted<Candidate, T>(
  target: string,
  candidates: readonly Candidate[],
  signal: AbortSignal | null | undefined,
  attempt: (candidate: Candidate) => T,
): Promise<Accepted<T>> {
  let outcome: unknown;
  for (const candidate of candidates) {
    outcome = await attempt(candidate);
    if (!isError(outcome)) return outcome as Accepted<T>;
    signal?.throwIfAborted();
  }
  if (!(outcome instanceof ConnectError)) throw outcome;
  const reason = outcome.osError === null ? "" : describeCode(outcome.osError);
  throw new ConnectError(`Error connecting to '${target}': ${reason}`, outcome);
}

/** Under a test runner's sandbox, Node's own errors come from another realm. */
function isError(value: unknown): boolean {
  return value instanceof Error || process.getBuiltinModule("node:util").types.isNativeError(value);
}
