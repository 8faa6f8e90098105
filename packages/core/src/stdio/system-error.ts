import { IOError } from "../io/errors.js";

// Where the C library, which Crystal quotes, words a failure differently from Node.
const C_WORDING: Readonly<Record<string, string>> = {
  E2BIG: "Argument list too long",
  EBUSY: "Device or resource busy",
  EDQUOT: "Disk quota exceeded",
  EEXIST: "File exists",
  EIO: "Input/output error",
  EISDIR: "Is a directory",
  ELOOP: "Too many levels of symbolic links",
  ENAMETOOLONG: "File name too long",
  ENFILE: "Too many open files in system",
  ENOMEM: "Cannot allocate memory",
};

/** The system's name for a failure, such as `EPIPE`. */
export function errorCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null)?.code;
  return typeof code === "string" ? code : undefined;
}

/** Why a system call failed, in Crystal's words, or `null` for any other kind of error. */
export function systemReason(error: unknown): string | null {
  const errno = (error as { errno?: unknown } | null)?.errno;
  if (typeof errno !== "number") return null;
  const code = errorCode(error) ?? String(errno);
  const text =
    C_WORDING[code] ?? process.getBuiltinModule("node:util").getSystemErrorMap().get(errno)?.[1];
  return text === undefined ? code : text.charAt(0).toUpperCase() + text.slice(1);
}

/** A failed system call as Crystal's `action: No space left on device`. Others are unchanged. */
export function systemError(action: string, error: unknown): unknown {
  const reason = systemReason(error);
  return reason === null ? error : new IOError(`${action}: ${reason}`);
}
